import { joinIfNested } from '@dashlet/coerce';
import type { List } from '@dashlet/collection';
import { addKey, writeKey } from '@dashlet/path';

/**
 * Makes an object from `[key, value]` pairs.
 *
 * @param pairs A list of two-item arrays. Of two pairs with one key, the later wins.
 * @returns A new plain object. Every key is its own, even `__proto__`.
 * @see toPairs, zipObject, keyBy
 * @keywords from entries, array to object, key value pairs to object
 * @example
 * fromPairs([['width', 4], ['height', 3]]); // => { width: 4, height: 3 }
 */
export function fromPairs<Value>(pairs: List<readonly [PropertyKey, Value]>): Record<string, Value>;
// oxlint-disable-next-line typescript/no-explicit-any -- in a plain array, the type of the keys is mixed with that of the values
export function fromPairs<Value>(pairs: List<readonly Value[]>): Record<string, any>;
export function fromPairs(pairs: List<ArrayLike<unknown>>): object {
  const result = {};
  if (pairs == null) return result;
  for (let index = 0; index < pairs.length; index++) {
    const pair = pairs[index];
    const key = pair[0];
    if (typeof key === 'string') addKey(result, key, pair[1]);
    else writeKey(result, joinIfNested(key), pair[1]);
  }
  return result;
}
