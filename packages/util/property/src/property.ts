import { toReader } from '@dashlet/iteratee';
import type { Path, ValueAt, OrExpected } from '@dashlet/path';

/**
 * Makes a function that reads the value at a path of its argument. A missing step gives `undefined`.
 *
 * @example
 * const firstStop = property('stops[0].name');
 * [{ stops: [{ name: 'Quay' }] }, { stops: [] }].map(firstStop); // => ['Quay', undefined]
 */
export function property<const P extends Path>(
  path: P,
): <T, Expected = unknown>(object: T) => OrExpected<ValueAt<T, P>, Expected>;
export function property<T, Result>(path: Path): (object: T) => Result;
export function property(path: Path): (object: unknown) => unknown {
  return toReader(path);
}
