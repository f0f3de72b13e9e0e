import type { Total } from '@dashlet/arithmetic';
import type { Collection, ItemOf } from '@dashlet/collection';
import type { IterateeResult, Shorthand } from '@dashlet/iteratee';
import { walkTerms, type TermReader } from '@dashlet/terms';

/**
 * Multiplies the values of a collection, or what an iteratee gives for each. Values are converted to numbers, and one
 * that is not a number is skipped.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [iteratee] A function that gets `(value, key, collection)` and gives the number, or a shorthand. By default,
 *   the values themselves are used.
 * @param [thisArg] The `this` of a function, or after a path, a value to look for there, as for `sum`. By default,
 *   there is none.
 * @returns The product, which is 1 if there are no numbers, and an exact bigint if all of them are bigints.
 * @see sum, multiply, factorial
 * @keywords multiply all, product of array
 * @example
 * product([2, '3', null, 4]); // => 24
 * product(new Set([{ odds: 0.5 }, { odds: 0.25 }]), 'odds'); // => 0.125
 * product([2n ** 32n, 2n ** 32n]); // => 18446744073709551616n
 */
export function product(collection: ArrayLike<number | null | undefined> | null | undefined): number;
export function product<C extends Collection, Result, This = undefined>(
  collection: C,
  iteratee: TermReader<C, Result, This>,
  thisArg?: This,
): Total<Result, 1>;
export function product<C extends Collection, const I extends Shorthand<ItemOf<C>>>(
  collection: C,
  iteratee: I,
): Total<IterateeResult<ItemOf<C>, I>, 1>;
export function product(collection: Collection, iteratee: string | symbol, thisArg: unknown): number;
export function product<C extends Collection>(collection: C): Total<ItemOf<C>, 1>;
export function product(collection: unknown, iteratee?: unknown, thisArg?: unknown): number | bigint {
  let numbers: number | undefined;
  let bigints: bigint | undefined;
  walkTerms(collection, iteratee, thisArg, (term) => {
    if (typeof term === 'bigint') bigints = (bigints ?? 1n) * term;
    else numbers = (numbers ?? 1) * term;
  });
  return numbers === undefined ? (bigints ?? 1) : numbers * Number(bigints ?? 1);
}
