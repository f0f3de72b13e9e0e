import {
  readPath,
  type Loose,
  type NextSteps,
  type OrLoose,
  type Path,
  type Settled,
  type ValueAt,
} from '@dashlet/path';

/**
 * Reads the value at a path, or a fallback where that value is `undefined`. A missing step is no error.
 *
 * @param object The value to read from. It may be missing.
 * @param path A key, a string such as `'a[0].b'`, or a list of keys. If the object has the whole string as a key, that
 *   key is read.
 * @param [fallback] What to give in place of `undefined`. It does not replace `null`. By default, `undefined`.
 * @returns The value at the path, or the fallback.
 * @see has, set, result, at
 * @keywords nested property, safe access, optional chaining, dot notation, deep get
 * @example
 * const order = { lines: [{ sku: 'A1', note: null }] };
 * get(order, 'lines[0].sku'); // => 'A1'
 * get(order, ['lines', 1, 'sku'], 'none'); // => 'none'
 * get(order, 'lines[0].note', 'none'); // => null
 */
export function get<T, const P extends Path, Expected = Loose>(
  object: T & Settled<ValueAt<T, P>>,
  path: P | NextSteps<T, P>,
): OrLoose<ValueAt<T, P>, Expected>;
export function get<T, const P extends Path, Fallback, Expected = Loose>(
  object: T & Settled<ValueAt<T, P>>,
  path: P | NextSteps<T, P>,
  fallback: Fallback,
): OrLoose<Exclude<ValueAt<T, P>, undefined>, Expected> | Fallback;
// The rest serve generic callers and explicit type arguments.
export function get<T, K extends keyof T>(object: T, path: K): T[K];
export function get<T, K extends keyof T>(object: T | null | undefined, path: K): T[K] | undefined;
export function get<T, K extends keyof T, Fallback>(
  object: T | null | undefined,
  path: K,
  fallback: Fallback,
): Exclude<T[K], undefined> | Fallback;
export function get<T, A extends keyof T, B extends keyof T[A]>(object: T, path: readonly [A, B]): T[A][B];
export function get<Expected = Loose, Fallback = Expected>(
  object: unknown,
  path: Path,
  fallback?: Fallback,
): OrLoose<unknown, Expected> | Fallback;
export function get(object: unknown, path: Path, fallback?: unknown): unknown {
  const value = readPath(object, path);
  return value === undefined ? fallback : value;
}
