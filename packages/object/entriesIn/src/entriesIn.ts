import { toPairsIn } from 'dashlet.topairsin';

/**
 * Lists an object's own and inherited `[key, value]` pairs: another name for `toPairsIn`.
 *
 * @example
 * entriesIn(Object.create({ port: 80 })); // => [['port', 80]]
 */
export const entriesIn: typeof toPairsIn = toPairsIn;
