import { allKeysOf } from '@dashlet/collection';
import { copyKeys } from '@dashlet/merge';

/** What `toPlainObject` makes of a `T`. */
export type Flattened<T> = 0 extends 1 & T
  ? T
  : T extends ArrayLike<infer Item>
    ? Record<string, Item>
    : T extends object
      ? { -readonly [K in keyof T as Exclude<K, symbol>]: T[K] }
      : Record<string, unknown>;

/**
 * Copies a value's enumerable string keys, own and inherited, to a new plain object.
 *
 * @example
 * const request = Object.assign(Object.create({ method: 'GET' }), { url: '/' });
 * toPlainObject(request); // => { url: '/', method: 'GET' }
 * toPlainObject(['x']); // => { 0: 'x' }
 */
export function toPlainObject<T>(value?: T): Flattened<T>;
export function toPlainObject(value?: unknown): unknown {
  return copyKeys({}, value, allKeysOf(value));
}
