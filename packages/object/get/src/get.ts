import { readPath, type Path, type ValueAt } from '@dashlet/path';

/**
 * Reads the value at a path, or a fallback where that value is `undefined`. A missing step is no error.
 *
 * A path is a key, a string such as `'a[0].b'`, or a list of keys. If the object has the whole string as a key,
 * that key is read.
 *
 * @example
 * const order = { lines: [{ sku: 'A1', note: null }] };
 * get(order, 'lines[0].sku'); // => 'A1'
 * get(order, ['lines', 1, 'sku'], 'none'); // => 'none'
 * get(order, 'lines[0].note', 'none'); // => null
 */
export function get<T, const P extends Path>(object: T, path: P): ValueAt<T, P>;
export function get<T, const P extends Path, Fallback>(
  object: T,
  path: P,
  fallback: Fallback,
): Exclude<ValueAt<T, P>, undefined> | Fallback;
export function get(object: unknown, path: Path, fallback?: unknown): unknown {
  const value = readPath(object, path);
  return value === undefined ? fallback : value;
}
