import type { Path, OrExpected } from '@dashlet/path';
import { invoke, type Invoked } from 'dashlet.invoke';

/**
 * Makes a function that calls the method at a path of its argument, with the arguments given here. A missing method
 * gives `undefined`.
 *
 * @example
 * [1.25, 10].map(method('toFixed', 1)); // => ['1.3', '10.0']
 * method('tags.join', '+')({ tags: ['a', 'b'] }); // => 'a+b'
 */
export function method<const P extends Path>(
  path: P,
  ...args: unknown[]
): <T, Expected = unknown>(object: T) => OrExpected<Invoked<T, P>, Expected>;
export function method(path: Path, ...args: unknown[]): (object: unknown) => unknown {
  return (object) => invoke(object, path, ...args);
}
