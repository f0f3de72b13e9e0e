import { assignInWith } from 'dashlet.assigninwith';

/**
 * Copies own and inherited keys to an object, asking a function for each value. Another name for `assignInWith`.
 *
 * @param object The target, which is changed in place.
 * @param sources The objects whose own and inherited keys are copied, in order.
 * @param [customizer] A function that comes last and gets `(current, incoming, key, target, source)`. Where it returns
 *   `undefined`, the incoming value is used. By default, that is so for every key.
 * @returns The same object.
 * @see assignInWith, extend
 * @keywords extend object with function, custom extend
 * @example
 * extendWith({ hits: 1 }, Object.create({ hits: 2 }), (current, incoming) => current + incoming); // => { hits: 3 }
 */
export const extendWith: typeof assignInWith = assignInWith;
