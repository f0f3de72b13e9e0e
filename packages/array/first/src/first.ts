import { head } from 'dashlet.head';

/**
 * Gives the first item of a list, or `undefined` if there is none. Another name for `head`.
 *
 * @example
 * first(['gold', 'silver']); // => 'gold'
 */
export const first: typeof head = head;
