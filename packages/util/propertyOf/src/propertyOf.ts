import type { Found } from '@dashlet/iteratee';
import { readPath, type Path, type ValueAt } from '@dashlet/path';

/**
 * Makes a function that reads any path of one object.
 *
 * @param object What every call reads from. It may be missing.
 * @returns A function that takes a path and gives the value there, or `undefined` if a step is missing.
 * @see property, get, at
 * @keywords lookup function, map keys to values
 * @example
 * const setting = propertyOf({ db: { port: 5432 }, debug: false });
 * ['db.port', 'debug', 'cache.size'].map(setting); // => [5432, false, undefined]
 */
export function propertyOf<T>(
  object: T,
): <const P extends Path, Expected = unknown>(path: P) => Found<ValueAt<T, P>, Expected>;
export function propertyOf(object: unknown): (path: Path) => unknown {
  return (path) => readPath(object, path);
}
