import { toKey, toParts, type Key, type Path, type ValueAt } from '@dashlet/path';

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
 * Reads the value at a path, calling each function on the way with its owner as `this`. Where a step is `undefined`,
 * it gives the fallback, which is called too if it is a function.
 *
 * A path can reach any method, so do not take one from untrusted input.
 *
 * @example
 * const view = { tag: 'li', model: () => ({ title: () => 'Milk' }) };
 * result(view, 'tag'); // => 'li'
 * result(view, 'model.title'); // => 'Milk'
 * result(view, 'id', () => 'none'); // => 'none'
 */
export function result<T, const P extends Path>(object: T, path: P): ResultAt<T, P>;
export function result<T, const P extends Path, Fallback>(
  object: T,
  path: P,
  fallback: Fallback,
): Exclude<ResultAt<T, P>, undefined> | Resolved<Fallback>;
export function result<Result>(object: unknown, path: Path, fallback?: Result | (() => Result)): Result;
export function result(object: unknown, path: Path, fallback?: unknown): unknown {
  const parts = toParts(path, object);
  if (parts.length === 0) return resolve(fallback, undefined);
  let owner = object;
  for (const part of parts) {
    const value = (owner as Record<Key, unknown> | null | undefined)?.[toKey(part)];
    if (value === undefined) return resolve(fallback, owner);
    owner = resolve(value, owner);
  }
  return owner;
}
