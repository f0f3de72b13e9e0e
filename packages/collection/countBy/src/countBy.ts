import {
  readBy,
  toPropertyKey,
  valuesOf,
  type Collection,
  type ItemOf,
  type List,
} from '@dashlet/collection';
import { toKeyOrIteratee, type OrShorthand, type ValueIteratee } from '@dashlet/iteratee';
import { defineKey, hasOwn } from '@dashlet/path';

/**
 * Counts how many of a collection's values give each key.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [iteratee] A function that gets a value and gives the key to count it under, or a shorthand. By default,
 *   each value is its own key.
 * @returns An object with the number of values under each key.
 * @see groupBy, keyBy, size
 * @keywords count occurrences, frequency, histogram, tally
 * @example
 * countBy(['yes', 'no', 'yes']); // => { yes: 2, no: 1 }
 * countBy([200, 204, 404], (status) => status < 400); // => { true: 2, false: 1 }
 */
export function countBy<T, P extends string = string>(
  collection: List<T>,
  iteratee?: OrShorthand<(value: T) => unknown, T, P>,
): Record<string, number>;
export function countBy<C extends Collection>(
  collection: C,
  iteratee?: ValueIteratee<ItemOf<C>>,
): Record<string, number>;
export function countBy(collection: unknown, iteratee?: unknown): Record<string, number> {
  const by = toKeyOrIteratee(iteratee);
  const items = valuesOf(collection);
  const counts: Record<PropertyKey, number> = {};
  for (let index = 0, { length } = items; index < length; index++) {
    const key = toPropertyKey(readBy(items[index], by));
    const count = counts[key];
    if (count === undefined) counts[key] = 1;
    else if (hasOwn(counts, key)) counts[key] = count + 1;
    else defineKey(counts, key, 1);
  }
  return counts;
}
