import { toExact, type Numeric, type NumericResult } from '@dashlet/arithmetic';
import { isIterableCollection, valuesOf, type ItemOf } from '@dashlet/collection';
import { isList, mapList } from '@dashlet/list';
import { isPlainObject } from '@dashlet/tag';

function raise(value: unknown, exponent: Numeric): Numeric {
  const base = toExact(value);
  if (typeof base !== 'bigint' || typeof exponent !== 'bigint') return Number(base) ** Number(exponent);
  if (exponent < 0) throw new RangeError(`Cannot raise a bigint to the negative power ${exponent}n`);
  return base ** exponent;
}

/**
 * Raises a number, or each number in a collection, to a power.
 *
 * @param base A number or bigint, or an array, plain object, Map, Set or iterator of them.
 * @param exponent The power to raise to. For two bigints, a negative one is a RangeError.
 * @returns The power, or an array of them for a collection. Two bigints give a bigint.
 * @see multiply, product, factorial
 * @keywords pow, exponentiation, square, square root
 * @example
 * power(2, 10); // => 1024
 * power([9, 16], 0.5); // => [3, 4]
 * power(3n, 40n); // => 12157665459056928801n
 */
export function power(base: number, exponent: number): number;
export function power<A extends Numeric, B extends Numeric>(base: A, exponent: B): NumericResult<A, B>;
export function power<C extends object, B extends Numeric>(
  base: C,
  exponent: B,
): NumericResult<ItemOf<C>, B>[];
export function power(base: unknown, exponent: unknown): Numeric | Numeric[] {
  const exact = toExact(exponent);
  const isMany = isList(base) || isIterableCollection(base) || isPlainObject(base);
  return isMany ? mapList(valuesOf(base), (value) => raise(value, exact)) : raise(base, exact);
}
