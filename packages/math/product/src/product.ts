import type { NumericResult } from '@dashlet/arithmetic';
import type { Collection, ItemOf } from '@dashlet/collection';
import type { IterateeResult, Shorthand } from '@dashlet/iteratee';
import { walkTerms, type TermReader } from '@dashlet/terms';

type Product<Value, Result = NumericResult<NonNullable<Value>>> = [Result] extends [number]
  ? number
  : Result | 1;

/**
 * Multiplies the values of a collection, or what an iteratee gives for each. It takes what `sum` takes. Values are
 * converted to numbers, and one that is not a number is skipped, so with none the product is 1. If all are bigints,
 * so is the product.
 *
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
): Product<Result>;
export function product<C extends Collection, const I extends Shorthand<ItemOf<C>>>(
  collection: C,
  iteratee: I,
): Product<IterateeResult<ItemOf<C>, I>>;
export function product(collection: Collection, path: string | symbol, expected: unknown): number;
export function product<C extends Collection>(collection: C): Product<ItemOf<C>>;
export function product(collection: unknown, iteratee?: unknown, thisArg?: unknown): number | bigint {
  let numbers: number | undefined;
  let bigints: bigint | undefined;
  walkTerms(collection, iteratee, thisArg, (term) => {
    if (typeof term === 'bigint') bigints = (bigints ?? 1n) * term;
    else numbers = (numbers ?? 1) * term;
  });
  return numbers === undefined ? (bigints ?? 1) : numbers * Number(bigints ?? 1);
}
