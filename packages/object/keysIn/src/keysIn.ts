import { allKeysOf } from '@dashlet/collection';

/**
 * Lists an object's enumerable string keys: its own, then those it inherits.
 *
 * @param [object] Any value, with its prototypes. By default `undefined`, which has no keys.
 * @returns A new array of the keys.
 * @see keys, valuesIn, forIn
 * @keywords inherited property names, all keys, for in keys
 * @example
 * const defaults = { port: 80 };
 * keysIn(Object.assign(Object.create(defaults), { host: 'localhost' })); // => ['host', 'port']
 */
export function keysIn(object?: unknown): string[] {
  return allKeysOf(object);
}
