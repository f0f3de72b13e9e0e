import { keysOf, toInvertedKey } from '@dashlet/collection';
import { addKey } from '@dashlet/path';

/**
 * Makes an object with the keys and values swapped.
 *
 * @param object The object or list whose values become keys, as text. Of keys that share a value, the last wins.
 * @returns A new object from each value to its key.
 * @see invertBy, mapKeys, findKey
 * @keywords swap keys and values, reverse map, flip object
 * @example
 * invert({ ok: 200, missing: 404 }); // => { 200: 'ok', 404: 'missing' }
 * invert(['low', 'high']); // => { low: '0', high: '1' }
 */
export function invert(object: object | string | null | undefined): Record<string, string> {
  const keys = keysOf(object);
  const inverse = {};
  for (let index = 0; index < keys.length; index++) {
    addKey(inverse, toInvertedKey((object as Record<string, unknown>)[keys[index]]), keys[index]);
  }
  return inverse;
}
