import { forEachRight } from 'dashlet.foreachright';

/**
 * Calls a function for each value of a collection, from the last to the first: another name for `forEachRight`.
 *
 * @example
 * const countdown = [];
 * eachRight([1, 2, 3], (second) => countdown.push(second));
 * countdown; // => [3, 2, 1]
 */
export const eachRight: typeof forEachRight = forEachRight;
