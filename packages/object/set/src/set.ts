import { writePath, type NextSteps, type Path } from '@dashlet/path';

/**
 * Writes a value at a path of an object, and returns that object. A missing step is created: an array if the key
 * after it is an index, and otherwise an object.
 *
 * The write stops, with no error, at an inherited `__proto__` or `constructor`, at a function's `prototype`, and at
 * any built-in. An inherited method on the way counts as missing.
 *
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
