import type { AnyFunction } from '@dashlet/call';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';
import { flattenOnce, mapList } from '@dashlet/list';

// Without an overload of their own, functions with typed parameters would be taken for shorthands.
type Typed<Result> = (...args: never[]) => Result;
type Branch = AnyFunction | Shorthand<unknown>;

/**
 * Makes a function that gives its arguments to each of several functions or shorthands, and lists the results.
 *
 * @param branches Functions or shorthands, one by one or in arrays. A `[path, value]` pair therefore goes inside an
 *   array.
 * @returns A function that gives an array, with one result for each branch.
 * @see overEvery, overSome, flow
 * @keywords juxt, apply several functions, fan out
 * @example
 * over(Math.floor, Math.ceil)(2.5); // => [2, 3]
 * over(['id', 'owner.name'])({ id: 7, owner: { name: 'ops' } }); // => [7, 'ops']
 */
export function over<Result>(
  ...branches: (AnyFunction<Result> | readonly AnyFunction<Result>[])[]
): (...args: unknown[]) => Result[];
export function over<Result>(
  ...branches: (Typed<Result> | readonly Typed<Result>[])[]
): (...args: unknown[]) => Result[];
export function over(...branches: (Branch | readonly Branch[])[]): (...args: unknown[]) => unknown[];
export function over(...given: unknown[]): AnyFunction {
  const branches: AnyFunction[] = mapList(flattenOnce(given), toIteratee);
  return function (this: unknown, ...args) {
    const results = new Array<unknown>(branches.length);
    for (let index = 0; index < branches.length; index++) results[index] = branches[index].apply(this, args);
    return results;
  };
}
