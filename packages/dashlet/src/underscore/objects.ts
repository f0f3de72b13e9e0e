import { toPropertyKey } from '@dashlet/collection';
import { hasOwn, writeKey } from '@dashlet/path';
import { isObject } from '@dashlet/tag';
import { follow, keysOfPath, matcher, toCallback, withContext } from './support/callbacks.js';
import { keysAmong } from './support/flatten.js';
import { ownKeys, ownValues, scanKeys } from './support/walk.js';
import type {
  At,
  Callback,
  Fields,
  Item,
  Keys,
  Merged,
  Outcome,
  Path,
  PropertyIteratee,
  PropertyTest,
  Shorthand,
} from './types.js';

export { tap } from 'dashlet.tap';
export { matcher, matcher as matches, property, toPath } from './support/callbacks.js';
export { extendOwn as assign, functions as methods };

/** An object's own enumerable string keys. A primitive has none. */
export function keys(object: unknown): string[] {
  return ownKeys(object);
}

/** An object's enumerable string keys, inherited ones too. */
export function allKeys(object: unknown): string[] {
  const found: string[] = [];
  if (isObject(object)) for (const key in object) found.push(key);
  return found;
}

/** The values under `keys`. */
export function values<T>(object: T): Item<T>[] {
  return ownValues(object) as Item<T>[];
}

/** A `[key, value]` pair for each of `keys`. */
export function pairs<T>(object: T): [string, Item<T>][] {
  return isObject(object) ? Object.entries(object) : [];
}

/** The names of an object's enumerable methods, inherited ones too, in sorted order. */
export function functions(object: unknown): string[] {
  return allKeys(object)
    .filter((key) => typeof (object as Fields)[key] === 'function')
    .sort();
}

/** An object with the same keys, and with what the iteratee gives for each value. */
export function mapObject<T, Result>(
  object: T,
  convert: (value: Item<T>, key: string, object: NonNullable<T>) => Result,
  context?: unknown,
): { [K in keyof NonNullable<T>]: Result };
export function mapObject<T, const I extends Shorthand<Item<T>> = undefined>(
  object: T,
  shorthand?: I,
): { [K in keyof NonNullable<T>]: Outcome<NonNullable<T>[K], I> };
export function mapObject(object: unknown, iteratee?: unknown, context?: unknown): object {
  const convert = toCallback(iteratee, context);
  const mapped = {};
  for (const key of ownKeys(object)) writeKey(mapped, key, convert((object as Fields)[key], key, object));
  return mapped;
}

/** An object whose keys are this one's values, and the other way round. */
export function invert(object: object | null | undefined): Record<string, string> {
  const inverted = {};
  for (const key of ownKeys(object)) writeKey(inverted, (object as Fields)[key], key);
  return inverted;
}

/** The first own key whose value passes a test. */
export function findKey<T>(object: T, test?: PropertyIteratee<T>, context?: unknown): string | undefined {
  return scanKeys(object, toCallback(test, context));
}

function copyAll(target: object, source: unknown): object {
  if (isObject(source)) for (const key in source) writeKey(target, key, (source as Fields)[key]);
  return target;
}

/** Copies the sources' properties, inherited ones too, onto the target. Later sources win. */
export function extend<T, Sources extends unknown[]>(target: T, ...sources: Sources): T & Merged<Sources>;
export function extend(target: unknown, ...sources: unknown[]): unknown {
  if (isObject(target)) for (const source of sources) copyAll(target, source);
  return target;
}

/** Copies the sources' own properties onto the target. Later sources win. */
export function extendOwn<T, Sources extends unknown[]>(target: T, ...sources: Sources): T & Merged<Sources>;
export function extendOwn(target: unknown, ...sources: unknown[]): unknown {
  if (!isObject(target)) return target;
  for (const source of sources) {
    for (const key of ownKeys(source)) writeKey(target, key, (source as Fields)[key]);
  }
  return target;
}

/** Fills the target's `undefined` properties from the sources. Earlier sources win. */
export function defaults<T, Sources extends unknown[]>(
  target: T,
  ...sources: Sources
): Merged<[T, ...Sources]>;
export function defaults(target: unknown, ...sources: unknown[]): unknown {
  const filled: Fields = Object(target);
  for (const source of sources) {
    for (const key of allKeys(source)) {
      if (filled[key] === undefined) writeKey(filled, key, (source as Fields)[key]);
    }
  }
  return filled;
}

/** A new object that inherits from `prototype` and has the given own properties. */
export function create<P extends object | null, Own extends object = object>(
  prototype: P,
  properties?: Own,
): Merged<[P, Own]>;
export function create(prototype: unknown, properties?: unknown): unknown {
  return extendOwn(isObject(prototype) ? Object.create(prototype) : {}, properties);
}

/** A shallow copy. Any object but an array becomes a plain one, with its inherited properties as its own. */
export function clone<T>(value: T): T;
export function clone(value: unknown): unknown {
  if (Array.isArray(value)) return value.slice();
  return isObject(value) ? copyAll({}, value) : value;
}

function copyPassing(object: unknown, passes: Callback): object {
  const copy = {};
  for (const key of allKeys(object)) {
    const value = (object as Fields)[key];
    if (passes(value, key, object)) writeKey(copy, key, value);
  }
  return copy;
}

/** A copy with only the given keys, or the properties that pass a test. */
export function pick<T>(object: T, test: PropertyTest<T>, context?: unknown): Partial<NonNullable<T>>;
export function pick<T, K extends keyof NonNullable<T>>(
  object: T,
  ...keys: Keys<K>[]
): Pick<NonNullable<T>, K>;
export function pick<T>(object: T, ...keys: Keys<PropertyKey>[]): Partial<NonNullable<T>>;
export function pick(object: unknown, ...wanted: unknown[]): object {
  if (typeof wanted[0] === 'function') return copyPassing(object, withContext(wanted[0], wanted[1]));
  const copy = {};
  if (object == null) return copy;
  const source: Fields = Object(object);
  for (const name of keysAmong(wanted)) {
    const key = toPropertyKey(name);
    const value = source[key];
    // An inherited `__proto__` is a prototype that others share, and not data.
    const isThere = key === '__proto__' ? hasOwn(source, key) : value !== undefined || key in source;
    if (isThere) writeKey(copy, key, value);
  }
  return copy;
}

/** A copy without the given keys, or the properties that pass a test. */
export function omit<T>(object: T, test: PropertyTest<T>, context?: unknown): Partial<NonNullable<T>>;
export function omit<T, K extends keyof NonNullable<T>>(
  object: T,
  ...keys: Keys<K>[]
): Omit<NonNullable<T>, K>;
export function omit<T>(object: T, ...keys: Keys<PropertyKey>[]): Partial<NonNullable<T>>;
export function omit(object: unknown, ...unwanted: unknown[]): object {
  if (typeof unwanted[0] === 'function') {
    const passes = withContext(unwanted[0], unwanted[1]);
    return copyPassing(object, (value, key) => !passes(value, key, object));
  }
  const names = new Set<unknown>(keysAmong(unwanted).map(String));
  return copyPassing(object, (_, key) => !names.has(key));
}

/** The value at a path, or the fallback if that is `undefined`. */
export function get<T, const P extends Path>(object: T, path: P): At<T, P>;
export function get<T, const P extends Path, Fallback>(
  object: T,
  path: P,
  fallback: Fallback,
): Exclude<At<T, P>, undefined> | Fallback;
export function get(object: unknown, path: unknown, fallback?: unknown): unknown {
  const value = follow(object, keysOfPath(path));
  return value === undefined ? fallback : value;
}

/** Whether every key of a path is an own property. */
export function has(object: unknown, path: Path): boolean {
  const steps = keysOfPath(path);
  let owner = object;
  for (let step = 0; step < steps.length; step++) {
    if (owner == null || !hasOwn(owner, steps[step])) return false;
    owner = (owner as Fields)[steps[step]];
  }
  return steps.length > 0;
}

/** Makes a function that reads the path it is given from this object. */
export function propertyOf<T>(object: T): <const P extends Path>(path: P) => At<T, P> {
  return (path) => get(object, path);
}

/** Whether a value has all of a pattern's own properties, each compared with `===`. */
export function isMatch(value: unknown, pattern: object | null | undefined): boolean {
  return matcher(pattern)(value);
}
