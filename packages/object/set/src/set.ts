import { writePath, type NextSteps, type Path } from '@dashlet/path';

/**
 * Writes a value at a path of an object. A missing step is created: an array if the key after it is an index, and
 * otherwise an object.
 *
 * The write stops, with no error, at an inherited `__proto__` or `constructor`, at a function's `prototype`, and at any
 * built-in that your data holds. An inherited method on the way counts as missing.
 *
 * @param object The target, which is changed in place. It may itself be a built-in, such as `globalThis`.
 * @param path A key, a string such as `'a[0].b'`, or a list of keys.
 * @param value What to store at the end of the path.
 * @returns The same object.
 * @see get, setWith, update, unset
 * @keywords set nested property, deep set, assign by path, dot notation
 * @example
 * set({}, 'rows[0].title', 'Intro'); // => { rows: [{ title: 'Intro' }] }
 * set({ files: {} }, ['files', 'a.txt'], 12); // => { files: { 'a.txt': 12 } }
 * set({}, '__proto__.admin', true); // => {}
 */
export function set<T, const P extends Path = Path>(object: T, path: P | NextSteps<T, P>, value: unknown): T;
export function set<Result>(object: object, path: Path, value: unknown): Result;
export function set(object: unknown, path: Path, value: unknown): unknown {
  writePath(object, path, value);
  return object;
}
