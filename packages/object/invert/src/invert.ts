import { keysOf, toInvertedKey } from '@dashlet/collection';
import { addKey } from '@dashlet/path';

/**
 * Makes an object with the keys and values swapped. Of keys that share a value, the last wins.
 *
 * @example
 * invert({ ok: 200, missing: 404 }); // => { 200: 'ok', 404: 'missing' }
 * invert(['low', 'high']); // => { low: '0', high: '1' }
 */
export function invert(object: object | string | null | undefined): Record<string, string> {
  const inverse = {};
  for (const key of keysOf(object)) {
    addKey(inverse, toInvertedKey((object as Record<string, unknown>)[key]), key);
  }
  return inverse;
}
