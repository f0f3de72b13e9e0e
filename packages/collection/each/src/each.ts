import { forEach } from 'dashlet.foreach';

/**
 * Calls a function for each value of a collection: another name for `forEach`.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [visit] A function that gets `(value, key, collection)`, and may return `false` to end the loop. By default,
 *   the loop only reads the values.
 * @returns The collection that was passed.
 * @see forEach, eachRight, map
 * @keywords loop, iterate, for each
 * @example
 * const lines = [];
 * each({ port: 80 }, (value, name) => lines.push(`${name}=${value}`));
 * lines; // => ['port=80']
 */
export const each: typeof forEach = forEach;
