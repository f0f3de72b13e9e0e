import { readKeys, toKey, toParts, type Key, type Path, type ValueAt } from '@dashlet/path';

/** What calling the method at a path of `T` gives. */
export type Invoked<T, P> =
  ValueAt<T, P> extends infer Method
    ? unknown extends Method
      ? Method
      : Method extends (...args: never[]) => infer Result
        ? Result
        : undefined
    : never;

/**
 * Calls the method at a path, with its owner as `this`. A missing method gives `undefined`, and any other value that
 * is not a function throws a TypeError.
 *
 * A path can reach any method, so do not take one from untrusted input.
 *
 * @example
 * invoke({ tags: ['new', 'red'] }, 'tags.join', '/'); // => 'new/red'
 * invoke({}, 'hooks.onSave'); // => undefined
 * invoke({ id: 7 }, 'id'); // throws TypeError
 */
export function invoke<T, const P extends Path>(object: T, path: P, ...args: unknown[]): Invoked<T, P>;
export function invoke(object: unknown, path: Path, ...args: unknown[]): unknown {
  const parts = toParts(path, object);
  const owner = parts.length > 1 ? readKeys(object, parts.slice(0, -1)) : object;
  if (owner == null) return undefined;
  const key = toKey(parts[parts.length - 1]);
  const method = (owner as Record<Key, unknown>)[key];
  if (typeof method === 'function') return Reflect.apply(method, owner, args);
  if (method == null) return undefined;
  throw new TypeError(`Cannot invoke "${String(key)}", which is not a function`);
}
