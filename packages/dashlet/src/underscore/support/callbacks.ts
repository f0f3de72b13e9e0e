import { isObject } from '@dashlet/tag';
import { identity } from 'dashlet.identity';
import type { At, Callback, Fields, Outcome, Path } from '../types.js';
import { root } from './root.js';
import { ownKeys } from './walk.js';

/** Puts a key in an array, and returns an array as it is. Replace `_.toPath` to change how every path is read. */
export function toPath<P extends Path>(path: P): P extends readonly unknown[] ? P : [P];
export function toPath(path: unknown): unknown {
  return Array.isArray(path) ? path : [path];
}

/** The keys of a path, by the `_.toPath` in force. */
export function keysOfPath(path: unknown): readonly PropertyKey[] {
  return root.toPath ? root.toPath(path) : toPath(path as PropertyKey[]);
}

/** The value that the keys lead to. No keys lead nowhere. */
export function follow(start: unknown, keys: readonly PropertyKey[]): unknown {
  let value = keys.length > 0 ? start : undefined;
  for (let step = 0; step < keys.length; step++) value = (value as Fields | null | undefined)?.[keys[step]];
  return value;
}

/** Makes a function that reads a path from its argument. */
export function property<const P extends Path>(path: P): <T>(object: T) => At<T, P>;
export function property(path: unknown): Callback {
  const keys = keysOfPath(path);
  if (keys.length !== 1) return (object) => follow(object, keys);
  const [key] = keys;
  return (object) => (object as Fields | null | undefined)?.[key];
}

/** Makes a test for the pattern's own properties as they are now, each compared with `===`. */
export function matcher(pattern?: object | null): (value: unknown) => boolean {
  const keys = ownKeys(pattern);
  const expected = keys.map((key) => (pattern as Fields)[key]);
  return (value) => {
    if (value == null) return keys.length === 0;
    for (let index = 0; index < keys.length; index++) {
      const found = (value as Fields)[keys[index]];
      if (found !== expected[index] || (found === undefined && !(keys[index] in Object(value)))) return false;
    }
    return true;
  };
}

/** A callback whose `this` is the context, if there is one. */
export function withContext(callback: unknown, context: unknown): Callback {
  return context === undefined
    ? (callback as Callback)
    : (...args) => (callback as Callback).apply(context, args);
}

/** Turns a shorthand into a function. Replace `_.iteratee` to change the shorthands of every method. */
export function iteratee<F extends (...args: never[]) => unknown>(callback: F, context?: unknown): F;
export function iteratee<const I = undefined>(
  shorthand?: I,
  context?: unknown,
): <T>(value: T) => Outcome<T, I>;
export function iteratee(value?: unknown, context?: unknown): Callback {
  if (typeof value === 'function') return withContext(value, context);
  if (value == null) return identity;
  return isObject(value) && !Array.isArray(value) ? matcher(value) : property(value as Path);
}

/** The function for an iteratee, by the `_.iteratee` in force. */
export function toCallback(value: unknown, context?: unknown): Callback {
  return root.iteratee ? root.iteratee(value, context) : iteratee(value as Callback, context);
}
