import { toPairs } from 'dashlet.topairs';

/**
 * Lists an object's own `[key, value]` pairs: another name for `toPairs`.
 *
 * @param [object] The object, Map or Set to list. By default, nothing, which has no pairs.
 * @returns A new array of `[key, value]` pairs.
 * @see toPairs, fromPairs, entriesIn
 * @keywords object entries, key value pairs
 * @example
 * entries({ port: 80 }); // => [['port', 80]]
 */
export const entries: typeof toPairs = toPairs;
