import { valuesOf, type Collection, type ItemOf } from '@dashlet/collection';
import type { Found } from '@dashlet/iteratee';
import type { Path } from '@dashlet/path';
import { invoke, type Invoked } from 'dashlet.invoke';

/**
 * Calls a method on each value of a collection, and makes an array of the results.
 *
 * A path can reach any method, so do not take one from untrusted input.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param method The path of the method within each value, or a function to call with each value as `this`.
 * @param args The arguments for every call.
 * @returns A new array of the results, with `undefined` for a value that has no such method.
 * @see invoke, map, method
 * @keywords call method on each item, invoke all
 * @example
 * invokeMap([1.5, 20], 'toFixed', 2); // => ['1.50', '20.00']
 * invokeMap([' a ', null], 'trim'); // => ['a', undefined]
 * invokeMap([[1, 2], [3]], Array.prototype.join, '+'); // => ['1+2', '3']
 */
export function invokeMap<C extends Collection, const P extends Path, Expected = unknown>(
  collection: C,
  method: P,
  ...args: unknown[]
): Found<Invoked<ItemOf<C>, P>, Expected>[];
export function invokeMap<C extends Collection, Result>(
  collection: C,
  method: (this: ItemOf<C>, ...args: never[]) => Result,
  ...args: unknown[]
): Result[];
export function invokeMap<Result>(
  collection: Collection,
  method: (...args: never[]) => Result,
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
