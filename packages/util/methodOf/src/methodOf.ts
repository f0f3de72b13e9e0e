import type { Found } from '@dashlet/iteratee';
import type { Path } from '@dashlet/path';
import { invoke, type Invoked } from 'dashlet.invoke';

/**
 * Makes a function that takes a path and calls the method there in one object.
 *
 * @param object What holds the methods.
 * @param args What the method is given on every call.
 * @returns A function that takes a path and gives the method's result, or `undefined` if there is no such method.
 * @see method, invoke, propertyOf
 * @keywords dispatch by name, call method of object
 * @example
 * ['floor', 'ceil', 'spin'].map(methodOf(Math, 2.5)); // => [2, 3, undefined]
 */
export function methodOf<T>(
  object: T,
  ...args: unknown[]
): <const P extends Path, Expected = unknown>(path: P) => Found<Invoked<T, P>, Expected>;
export function methodOf(object: unknown, ...args: unknown[]): (path: Path) => unknown {
  return (path) => invoke(object, path, ...args);
}
