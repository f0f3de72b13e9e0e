import { valuesOf, type Collection, type ItemOf, type List } from '@dashlet/collection';
import { toIteratee, type OrShorthand, type ValueIteratee } from '@dashlet/iteratee';

/**
 * Splits a collection's values in two: those that pass a test, and those that fail it.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [predicate] A function that gets the value alone, or a shorthand. By default, truthy values pass.
 * @returns Two new arrays in a pair: first the values that passed, then those that failed.
 * @see filter, reject, groupBy
 * @keywords split by condition, separate into two, pass and fail
 * @example
 * partition([12, 40, 17], (age) => age >= 18); // => [[40], [12, 17]]
 * partition([{ paid: false }, { paid: true }], 'paid'); // => [[{ paid: true }], [{ paid: false }]]
 */
export function partition<T, S extends T>(
  collection: List<T>,
  predicate: (value: T) => value is S,
): [S[], Exclude<T, S>[]];
export function partition<T, P extends string = string>(
  collection: List<T>,
  predicate?: OrShorthand<(value: T) => unknown, T, P>,
): [T[], T[]];
export function partition<C extends Collection, S extends ItemOf<C>>(
  collection: C,
  predicate: (value: ItemOf<C>) => value is S,
): [S[], Exclude<ItemOf<C>, S>[]];
export function partition<C extends Collection>(
  collection: C,
  predicate?: ValueIteratee<ItemOf<C>>,
): [ItemOf<C>[], ItemOf<C>[]];
export function partition(collection: unknown, predicate?: unknown): [unknown[], unknown[]] {
  if (typeof predicate !== 'function') return partition(collection as Collection, toIteratee(predicate));
  const items = valuesOf(collection);
  const passed: unknown[] = [];
  const failed: unknown[] = [];
  for (let index = 0, { length } = items; index < length; index++) {
    const item = items[index];
    if (predicate(item)) passed.push(item);
    else failed.push(item);
  }
  return [passed, failed];
}
