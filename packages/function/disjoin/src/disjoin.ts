import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { conjoin } from 'dashlet.conjoin';

/**
 * Makes a test of a collection that passes when any item passes any of several functions or shorthands. To get the
 * items that pass, use `filter` with `overSome`.
 *
 * A single value, such as a number or a date, counts as a list of one. Strings and objects are collections, as they are
 * to `some`.
 *
 * @param tests Functions of one item, or shorthands. An item need pass only one.
 * @returns A function of a collection that gives a boolean, which is `false` for an empty one.
 * @see conjoin, overSome, some
 * @keywords any item passes any test, combine predicates with or
 * @example
 * const needsCare = disjoin('fragile', (parcel) => parcel.weight > 30);
 * needsCare([{ weight: 2 }, { weight: 40 }]); // => true
 * needsCare([{ weight: 2 }]); // => false
 * disjoin(Number.isNaN, (n) => n < 0)(-4); // => true
 */
export function disjoin<T>(
  ...tests: ValueIteratee<T>[]
): (collection: Iterable<T> | List<T> | Readonly<Record<string, T>> | T) => boolean {
  const checks = tests.map((test) => toIteratee(test));
  const allFail = conjoin<T>((item: T) => !checks.some((passes) => passes(item)));
  return (collection) => !allFail(collection);
}
