import { keysOf } from '@dashlet/collection';

/**
 * Lists an object's own enumerable string keys. Holes in an array count, and `null` and `undefined` have none.
 *
 * @example
 * keys({ host: 'localhost', port: 80 }); // => ['host', 'port']
 * keys(new Array(2)); // => ['0', '1']
 * keys(null); // => []
 */
export function keys(object?: unknown): string[] {
  return keysOf(object);
}
