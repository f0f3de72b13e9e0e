import { assignInWith } from 'dashlet.assigninwith';

/**
 * Copies own and inherited keys to an object, asking a function for each value. Another name for `assignInWith`.
 *
 * @example
 * extendWith({ hits: 1 }, Object.create({ hits: 2 }), (current, incoming) => current + incoming); // => { hits: 3 }
 */
export const extendWith: typeof assignInWith = assignInWith;
