import { toPairsIn } from 'dashlet.topairsin';

/**
 * Lists an object's own and inherited `[key, value]` pairs: another name for `toPairsIn`.
 *
 * @param [object] The object to list, with what its prototypes hold. By default, nothing, which has no pairs.
 * @returns A new array of `[key, value]` pairs.
 * @see toPairsIn, entries
 * @keywords inherited entries, key value pairs with prototype
 * @example
 * entriesIn(Object.create({ port: 80 })); // => [['port', 80]]
 */
export const entriesIn: typeof toPairsIn = toPairsIn;
