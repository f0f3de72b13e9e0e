import { keysOf } from '@dashlet/collection';

/**
 * Lists an object's own enumerable string keys. Holes in an array count.
 *
 * @param [object] Any value. By default `undefined`, which like `null` has no keys.
 * @returns A new array of the keys, in their order.
 * @see keysIn, values, toPairs
 * @keywords property names, object keys, list fields
 * @example
 * keys({ host: 'localhost', port: 80 }); // => ['host', 'port']
 * keys(new Array(2)); // => ['0', '1']
 * keys(null); // => []
 */
export function keys(object?: unknown): string[] {
  return keysOf(object);
}
