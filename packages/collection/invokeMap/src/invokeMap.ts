import { valuesOf, type Collection, type ItemOf } from '@dashlet/collection';
import type { Path, OrExpected } from '@dashlet/path';
import { invoke, type Invoked } from 'dashlet.invoke';

/**
 * Calls the method at a path on each value of a collection, and makes an array of the results. A value with no such
 * method gives `undefined`. In place of a path, a function is called with each value as `this`.
 *
 * A path can reach any method, so do not take one from untrusted input.
 *
 * @example
 * invokeMap([1.5, 20], 'toFixed', 2); // => ['1.50', '20.00']
 * invokeMap([' a ', null], 'trim'); // => ['a', undefined]
 * invokeMap([[1, 2], [3]], Array.prototype.join, '+'); // => ['1+2', '3']
 */
export function invokeMap<C extends Collection, const P extends Path, Expected = unknown>(
  collection: C,
  path: P,
  ...args: unknown[]
): OrExpected<Invoked<ItemOf<C>, P>, Expected>[];
export function invokeMap<C extends Collection, Result>(
  collection: C,
  method: (this: ItemOf<C>, ...args: never[]) => Result,
  ...args: unknown[]
): Result[];
export function invokeMap(collection: unknown, method: unknown, ...args: unknown[]): unknown[] {
  const items = valuesOf(collection);
  const results: unknown[] = [];
  for (let index = 0, { length } = items; index < length; index++) {
    const item = items[index];
    results.push(
      typeof method === 'function' ? method.apply(item, args) : invoke(item, method as Path, ...args),
    );
  }
  return results;
}
