import type { AnyFunction } from '@dashlet/call';
import { flattenOnce } from '@dashlet/list';
import { toKey, writeKey } from '@dashlet/path';
import { bind } from 'dashlet.bind';

/**
 * Binds the named methods of an object to it, in place, so that they can be passed around. An inherited method gets a
 * bound copy on the object.
 *
 * @param object The owner of the methods, which is changed.
 * @param names The keys of the methods, not paths, one by one or in arrays. One that holds no function is a
 *   TypeError.
 * @returns The object that was passed.
 * @see bind, bindKey, functions
 * @keywords bind methods, autobind, keep this
 * @example
 * const meter = { total: 0, add(amount) { return (this.total += amount); } };
 * const { add } = bindAll(meter, 'add');
 * add(5); // => 5
 */
export function bindAll<T>(object: T, ...names: (PropertyKey | readonly PropertyKey[])[]): T {
  const owner = object as Record<PropertyKey, AnyFunction>;
  for (const name of flattenOnce(names)) {
    const key = toKey(name);
    writeKey(owner, key, bind(owner[key], owner));
  }
  return object;
}
