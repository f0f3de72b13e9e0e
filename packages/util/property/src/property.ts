import { toReader, type Found } from '@dashlet/iteratee';
import type { Path, ValueAt } from '@dashlet/path';

/**
 * Makes a function that reads the value at a path of its argument.
 *
 * @param path A key, a string such as `'a[0].b'`, or a list of keys.
 * @returns A function that takes an object and gives the value there, or `undefined` if a step is missing.
 * @see get, propertyOf, matchesProperty, pluck
 * @keywords getter function, prop, accessor, selector
 * @example
 * const firstStop = property('stops[0].name');
 * [{ stops: [{ name: 'Quay' }] }, { stops: [] }].map(firstStop); // => ['Quay', undefined]
 */
export function property<const P extends Path>(
  path: P,
): <T, Expected = unknown>(object: T) => Found<ValueAt<T, P>, Expected>;
export function property<T, Result>(path: Path): (object: T) => Result;
export function property(path: Path): (object: unknown) => unknown {
  return toReader(path);
}
