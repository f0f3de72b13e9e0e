import { allKeysOf } from '@dashlet/collection';
import { addKey } from '@dashlet/path';
import type { Castable } from '@dashlet/tag';

// oxlint-disable-next-line typescript/no-explicit-any -- Nothing is known of them, and they have to stay usable.
type AnyFields = Record<string, any>;

/** What `toPlainObject` makes of a `T`. */
export type Flattened<T> = 0 extends 1 & T
  ? T
  : T extends ArrayLike<infer Item>
    ? Record<string, Item>
    : T extends object
      ? { -readonly [K in keyof T as Exclude<K, symbol>]: T[K] }
      : AnyFields;

/**
 * Copies a value's enumerable string keys, own and inherited, to a new plain object. The result has the value's keys in
 * its type, unless you assign it to another.
 *
 * @param [value] The object to read, such as an instance of a class. By default, nothing, which gives an empty
 *   object.
 * @returns An object literal in which the inherited keys are own ones. The values are not copied.
 * @see toObject, assignIn, isPlainObject
 * @keywords instance to object, flatten prototype, strip class, to POJO
 * @example
 * const request = Object.assign(Object.create({ method: 'GET' }), { url: '/' });
 * toPlainObject(request); // => { url: '/', method: 'GET' }
 * toPlainObject(['x']); // => { 0: 'x' }
 */
export function toPlainObject<T, Result = Flattened<T> & Castable<T>>(value?: T): Result;
export function toPlainObject(value?: unknown): unknown {
  const result = {};
  for (const key of allKeysOf(value)) addKey(result, key, (value as AnyFields)[key]);
  return result;
}
