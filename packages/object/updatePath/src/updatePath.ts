import { checkFunction, isKey, refuse } from '@dashlet/check';
import {
  containerFor,
  hasOwn,
  toKeys,
  addKey,
  type Key,
  type NextSteps,
  type Path,
  type ValueAt,
} from '@dashlet/path';
import { isPlainObject, tagOf } from '@dashlet/tag';

type Owner = Record<Key, unknown>;

// oxlint-disable-next-line typescript/no-explicit-any -- where the compiler cannot follow a path, callers annotate as they see fit
type Loose = any;

/** The type at a path, where `T` declares one. */
export type Declared<T, P> = string extends (P extends readonly (infer Part)[] ? Part : P)
  ? Loose
  : ValueAt<T, P> extends infer Value
    ? unknown extends Value
      ? Loose
      : [Value] extends [undefined]
        ? Loose
        : Value
    : never;

/** Whether a path can go on through a copy of a value. A Map or a Date keeps its contents where no copy gets them. */
function isOwner(value: unknown): value is Owner {
  if (typeof value !== 'object' || value === null) return false;
  return Array.isArray(value) || isPlainObject(value) || tagOf(value) === '[object Object]';
}

/** An inherited method or prototype is shared, and no part of the data. */
function read(owner: Owner | undefined, key: Key): unknown {
  const value = owner?.[key];
  return (typeof value === 'function' || key === '__proto__') && !(owner && hasOwn(owner, key))
    ? undefined
    : value;
}

function copyWith(owner: Owner, key: Key, value: unknown): object {
  const isList = Array.isArray(owner);
  const copy: object = isList ? Array.prototype.slice.call(owner) : { ...owner };
  addKey(copy, key, value);
  // The prototype comes last, so that none of its setters runs.
  const prototype = Object.getPrototypeOf(owner);
  return isList || prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype);
}

/**
 * Gives a copy of an object in which the value at a path is what a function makes of it.
 *
 * It copies, creates and shares as `setPath` does, and the object is never changed.
 *
 * @param object The data to start from. It may be missing.
 * @param path A key, a string such as `'a[0].b'`, or a list of keys. An empty list stands for the object itself.
 * @param fn A function that gets the value at the path, or `undefined` if there is none, and returns the new one.
 * @returns The copy, or the object itself if it already has that value at the path.
 * @see setPath, update, get
 * @keywords immutable update, update in, reducer, change nested state without mutation
 * @example
 * const state = { cart: { count: 1 }, user: { id: 7 } };
 * updatePath(state, 'cart.count', (count) => count + 1); // => { cart: { count: 2 }, user: { id: 7 } }
 * state.cart.count; // => 1
 */
export function updatePath<T, const P extends Path = Path>(
  object: T,
  path: P | NextSteps<T, P>,
  fn: (value: Declared<T, P>) => Declared<T, P>,
): T;
export function updatePath<T, K extends keyof T>(object: T, path: K, fn: (value: T[K]) => T[K]): T;
export function updatePath(object: unknown, path: Path, fn: (value: unknown) => unknown): unknown {
  if (!isKey(path) && !Array.isArray(path)) {
    refuse('path', 'a key, a string or a list of keys', path);
  }
  checkFunction(fn, 'fn');
  const keys = toKeys(path, object);
  const owners: (Owner | undefined)[] = [];
  let current = object;
  for (const key of keys) {
    const owner = isOwner(current) ? current : undefined;
    owners.push(owner);
    current = read(owner, key);
  }

  let result = fn(current);
  const last = keys.length - 1;
  const exists = current !== undefined || last < 0 || hasOwn(owners[last] ?? {}, keys[last]);
  if (exists && Object.is(result, current)) return object;
  for (let index = last; index >= 0; index--) {
    result = copyWith(owners[index] ?? (containerFor(keys[index]) as Owner), keys[index], result);
  }
  return result;
}
