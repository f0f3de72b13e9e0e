import { head } from 'dashlet.head';

/**
 * Gives the first item of a list. Another name for `head`.
 *
 * @param list An array, an array-like or a string. It may be missing.
 * @returns The item at index 0, or `undefined` if there is none.
 * @see head, last, take
 * @keywords first element, first item of array
 * @example
 * first(['gold', 'silver']); // => 'gold'
 */
export const first: typeof head = head;
