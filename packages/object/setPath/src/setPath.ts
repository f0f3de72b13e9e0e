import type { NextSteps, Path } from '@dashlet/path';
import { updatePath, type Declared } from 'dashlet.updatepath';

/**
 * Gives a copy of an object with a value at a path, and leaves the object as it was.
 *
 * Only what lies on the path is copied, and the rest is shared. An instance of a class is copied with its prototype
 * and its own enumerable properties. Where the path meets nothing, a primitive or a built-in such as a Date, the copy
 * gets a new array if the next key is an index, and otherwise a new object.
 *
 * @param object The data to start from. It may be missing.
 * @param path A key, a string such as `'a[0].b'`, or a list of keys. `__proto__` is a key like any other.
 * @param value What the copy holds at the path.
 * @returns The copy, or the object itself if it already has that value at the path, by `Object.is`.
 * @see updatePath, set, get, mergeDeep
 * @keywords immutable set, set in, assoc path, set nested state without mutation
 * @example
 * const state = { todos: [{ done: false }], user: { id: 7 } };
 * const next = setPath(state, 'todos[0].done', true);
 * next.todos; // => [{ done: true }]
 * [state.todos[0].done, next.user === state.user]; // => [false, true]
 */
export function setPath<T, const P extends Path = Path>(
  object: T,
  path: P | NextSteps<T, P>,
  value: Declared<T, P>,
): T;
export function setPath<T, K extends keyof T>(object: T, path: K, value: T[K]): T;
export function setPath(object: unknown, path: Path, value: unknown): unknown {
  return updatePath(object, path, () => value);
}
