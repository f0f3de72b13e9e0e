import { toPairs } from 'dashlet.topairs';

/**
 * Lists an object's own `[key, value]` pairs: another name for `toPairs`.
 *
 * @example
 * entries({ port: 80 }); // => [['port', 80]]
 */
export const entries: typeof toPairs = toPairs;
