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
 * The methods of a built-in that the path reaches through a prototype, as in `'constructor.assign'`, count as
 * missing. A path can reach any other method, so do not take one from untrusted input.
 *
 * @param object Where the path starts. It may be missing.
 * @param path The way to the method: a key, a string such as `'a[0].b'`, or a list of keys.
 * @param args What the method is called with.
 * @returns What the method returns, or `undefined` if there is none.
 * @see result, invokeMap, method, get
 * @keywords call method by name, optional call, call nested function
 * @example
 * invoke({ tags: ['new', 'red'] }, 'tags.join', '/'); // => 'new/red'
 * invoke({}, 'hooks.onSave'); // => undefined
 * invoke({ id: 7 }, 'id'); // throws TypeError
 */
export function invoke<T, const P extends Path, Expected = Loose>(
  object: T & Settled<Invoked<T, P>>,
  path: P | NextSteps<T, P>,
  ...args: unknown[]
): OrLoose<Invoked<T, P>, Expected>;
export function invoke(object: unknown, path: Path, ...args: unknown[]): Loose;
export function invoke(object: unknown, path: Path, ...args: unknown[]): unknown {
  const parts = toParts(path, object);
  let owner = object;
  let hasStrayed = false;
  for (let index = 0; index < parts.length - 1 && owner != null; index++) {
    const step = toKey(parts[index]);
    const value = (owner as Record<Key, unknown>)[step];
    hasStrayed = straysToBuiltIn(owner, step, value, hasStrayed);
    owner = value;
  }
  if (owner == null) return undefined;
  const key = toKey(parts[parts.length - 1]);
  // Borrowing a built-in function, as in 'hasOwnProperty.call', does not change it.
  if (hasStrayed && key !== 'call' && key !== 'apply' && key !== 'bind') return undefined;
  const method = (owner as Record<Key, unknown>)[key];
  if (typeof method === 'function') return Reflect.apply(method, owner, args);
  if (method == null) return undefined;
  throw new TypeError(`Cannot invoke "${String(key)}", which is not a function`);
}
