import {
  straysToBuiltIn,
  toKey,
  toParts,
  type Key,
  type NextSteps,
  type Path,
  type ValueAt,
  type Loose,
  type OrLoose,
  type Settled,
} from '@dashlet/path';

/** What a function returns, or any other type as it is. */
export type Resolved<T> = 0 extends 1 & T ? T : T extends (...args: never[]) => infer Result ? Result : T;

/** What `result` finds at a path. A path that seems missing may lead through a method, so nothing is known of it. */
export type ResultAt<T, P> = 0 extends 1 & T
  ? T
  : [ValueAt<T, P>] extends [undefined]
    ? unknown
    : Resolved<ValueAt<T, P>>;

function resolve(value: unknown, owner: unknown): unknown {
  return typeof value === 'function' ? value.call(owner) : value;
}

/**
 * Reads the value at a path, calling each function on the way with its owner as `this`.
 *
 * The methods of a built-in that the path reaches through a prototype, as in `'__proto__.pop'`, count as missing. A
 * path can reach any other method, so do not take one from untrusted input.
 *
 * @param object Where the path starts. It may be missing.
 * @param path A key, a string such as `'a[0].b'`, or a list of keys.
 * @param [fallback] What to give where a step is `undefined`. A function is called too. By default, `undefined`.
 * @returns The value at the path, or what it returns if it is a function.
 * @see get, invoke
 * @keywords value or function, call if function, resolve property
 * @example
 * const view = { tag: 'li', model: () => ({ title: () => 'Milk' }) };
 * result(view, 'tag'); // => 'li'
 * result(view, 'model.title'); // => 'Milk'
 * result(view, 'id', () => 'none'); // => 'none'
 */
export function result<T, const P extends Path, Expected = Loose>(
  object: T & Settled<ValueAt<T, P>>,
  path: P | NextSteps<T, P>,
): OrLoose<ResultAt<T, P>, Expected>;
export function result<T, const P extends Path, Fallback, Expected = Loose>(
  object: T & Settled<ValueAt<T, P>>,
  path: P | NextSteps<T, P>,
  fallback: Fallback,
): OrLoose<Exclude<ResultAt<T, P>, undefined>, Expected> | Resolved<Fallback>;
export function result<Result = Loose>(
  object: unknown,
  path: Path,
  fallback?: unknown,
): OrLoose<unknown, Result>;
export function result(object: unknown, path: Path, fallback?: unknown): unknown {
  const parts = toParts(path, object);
  if (parts.length === 0) return resolve(fallback, undefined);
  let owner = object;
  let hasStrayed = false;
  for (const part of parts) {
    if (owner == null) return resolve(fallback, owner);
    const key = toKey(part);
    const value = (owner as Record<Key, unknown>)[key];
    if (value === undefined || (hasStrayed && typeof value === 'function')) {
      return resolve(fallback, hasStrayed ? undefined : owner);
    }
    hasStrayed = typeof value !== 'function' && straysToBuiltIn(owner, key, value, hasStrayed);
    owner = resolve(value, owner);
  }
  return owner;
}
