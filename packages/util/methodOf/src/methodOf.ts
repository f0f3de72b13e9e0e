import type { Path, OrExpected } from '@dashlet/path';
import { invoke, type Invoked } from 'dashlet.invoke';

/**
 * Makes a function that takes a path and calls the method there in `object`, with the arguments given here. A missing
 * method gives `undefined`.
 *
 * @example
 * ['floor', 'ceil', 'spin'].map(methodOf(Math, 2.5)); // => [2, 3, undefined]
 */
export function methodOf<T>(
  object: T,
  ...args: unknown[]
): <const P extends Path, Expected = unknown>(path: P) => OrExpected<Invoked<T, P>, Expected>;
export function methodOf(object: unknown, ...args: unknown[]): (path: Path) => unknown {
  return (path) => invoke(object, path, ...args);
}
