import { forEachRight } from 'dashlet.foreachright';

/**
 * Calls a function for each value of a collection, from the last to the first: another name for `forEachRight`.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [visit] A function that gets `(value, key, collection)`, and may return `false` to end the loop. By default,
 *   the loop only reads the values.
 * @returns The collection that was passed.
 * @see forEachRight, each
 * @keywords loop backwards, iterate in reverse
 * @example
 * const countdown = [];
 * eachRight([1, 2, 3], (second) => countdown.push(second));
 * countdown; // => [3, 2, 1]
 */
export const eachRight: typeof forEachRight = forEachRight;
