import { readPath, type Path, type ValueAt, type OrExpected } from '@dashlet/path';

/**
 * Makes a function that reads any path of one object. A missing step gives `undefined`.
 *
 * @example
 * const setting = propertyOf({ db: { port: 5432 }, debug: false });
 * ['db.port', 'debug', 'cache.size'].map(setting); // => [5432, false, undefined]
 */
export function propertyOf<T>(
  object: T,
): <const P extends Path, Expected = unknown>(path: P) => OrExpected<ValueAt<T, P>, Expected>;
export function propertyOf(object: unknown): (path: Path) => unknown {
  return (path) => readPath(object, path);
}
