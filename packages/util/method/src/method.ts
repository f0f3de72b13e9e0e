import type { Found } from '@dashlet/iteratee';
import type { Path } from '@dashlet/path';
import { invoke, type Invoked } from 'dashlet.invoke';

/**
 * Makes a function that calls the method at a path of its argument.
 *
 * @param path Where the method is: a key, a string such as `'a[0].b'`, or a list of keys.
 * @param args What the method is given on every call.
 * @returns A function that takes an object and gives the method's result, or `undefined` if there is no such method.
 * @see methodOf, invoke, invokeMap, property
 * @keywords call method by name, invoker, method caller
 * @example
 * [1.25, 10].map(method('toFixed', 1)); // => ['1.3', '10.0']
 * method('tags.join', '+')({ tags: ['a', 'b'] }); // => 'a+b'
 */
export function method<const P extends Path>(
  path: P,
  ...args: unknown[]
): <T, Expected = unknown>(object: T) => Found<Invoked<T, P>, Expected>;
export function method(path: Path, ...args: unknown[]): (object: unknown) => unknown {
  return (object) => invoke(object, path, ...args);
}
