import { allKeysOf } from '@dashlet/collection';

/**
 * Lists an object's enumerable string keys: its own, then those it inherits.
 *
 * @example
 * const defaults = { port: 80 };
 * keysIn(Object.assign(Object.create(defaults), { host: 'localhost' })); // => ['host', 'port']
 */
export function keysIn(object?: unknown): string[] {
  return allKeysOf(object);
}
