import type { Total } from '@dashlet/arithmetic';
import type { Collection, ItemOf } from '@dashlet/collection';
import type { IterateeResult, Shorthand } from '@dashlet/iteratee';
import { walkTerms, type TermReader } from '@dashlet/terms';

/** The total of an array that holds only numbers, or `undefined` on meeting anything else. */
function sumNumbers(list: readonly unknown[]): number | undefined {
  let total = 0;
  for (let index = 0; index < list.length; index++) {
    const value = list[index];
    if (typeof value !== 'number') return undefined;
    total += value;
  }
  // One NaN spoils the total, so checking here spares a check for each item.
  return Number.isNaN(total) ? undefined : total;
}

function sumAny(collection: unknown, iteratee: unknown, thisArg: unknown): number | bigint {
  let numbers: number | undefined;
  let bigints: bigint | undefined;
  walkTerms(collection, iteratee, thisArg, (term) => {
    if (typeof term === 'bigint') bigints = (bigints ?? 0n) + term;
    else numbers = (numbers ?? 0) + term;
  });
  return numbers === undefined ? (bigints ?? 0) : numbers + Number(bigints ?? 0);
}

/**
 * Adds up the values of an array, object, string, Map, Set or iterator, or what an iteratee gives for each. Values
 * are converted to numbers, and one that is not a number counts as 0.
 *
 * This is the `sum` of lodash 3. For that of lodash 4, which joins strings and passes NaN on, call `sumBy(list)`.
 *
 * @param collection What holds the values to add. A missing one counts as empty.
 * @param [iteratee] A function that gets `(value, key, collection)` and gives the number, or a shorthand. By default,
 *   the values themselves are used.
 * @param [thisArg] The `this` of a function. After a path, it is a value to look for there, and the matches are
 *   counted. By default, there is none.
 * @returns The total, or 0 if there is nothing to add. Bigints give an exact bigint, also with missing values among
 *   them.
 * @see sumBy, mean, add, product
 * @keywords total, add up, sum of array, add all numbers
 * @example
 * sum([4, 6]); // => 10
 * sum({ rent: 900, food: '250', travel: null }); // => 1150
 * sum(new Set([{ seats: 2 }, { seats: 5 }]), 'seats'); // => 7
 * sum([2n ** 64n, 1n]); // => 18446744073709551617n
 * [[1, 2], [3, 4]].map(sum); // => [3, 7]
 */
export function sum(collection: ArrayLike<number | null | undefined> | null | undefined): number;
export function sum<C extends Collection, Result, This = undefined>(
  collection: C,
  iteratee: TermReader<C, Result, This>,
  thisArg?: This,
): Total<Result>;
export function sum<C extends Collection, const I extends Shorthand<ItemOf<C>>>(
  collection: C,
  iteratee: I,
): Total<IterateeResult<ItemOf<C>, I>>;
export function sum(collection: Collection, iteratee: string | symbol, thisArg: unknown): number;
export function sum<C extends Collection>(collection: C): Total<ItemOf<C>>;
export function sum(collection: unknown, iteratee?: unknown, thisArg?: unknown): number | bigint {
  const total = iteratee == null && Array.isArray(collection) ? sumNumbers(collection) : undefined;
  return total ?? sumAny(collection, iteratee, thisArg);
}
