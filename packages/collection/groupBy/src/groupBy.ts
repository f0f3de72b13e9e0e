import {
  readBy,
  toPropertyKey,
  valuesOf,
  type Collection,
  type ItemOf,
  type List,
  type NoInference,
} from '@dashlet/collection';
import { toKeyOrIteratee, type OrShorthand } from '@dashlet/iteratee';
import { addToGroup, groupMany, SLOTS, type Groups } from './groups.js';

/**
 * Gathers a collection's values into arrays, under the key that each one gives. Any key is safe, `__proto__` too.
 *
 * In TypeScript the result takes any string as a key. To keep literal keys, name them:
 * `groupBy<User, Role>(users, 'role')`.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [iteratee] A function that gets a value and gives the key of its group, or a shorthand. By default, each
 *   value is its own key.
 * @returns An object with an array for each key. Each array keeps the order of the collection.
 * @see keyBy, countBy, partition, nest
 * @keywords group by property, categorize, bucket, split into groups
 * @example
 * groupBy(['ant', 'bee', 'asp'], (word) => word[0]); // => { a: ['ant', 'asp'], b: ['bee'] }
 * groupBy(new Set(['ox', 'elk', 'emu']), 'length'); // => { 2: ['ox'], 3: ['elk', 'emu'] }
 */
export function groupBy<T, K extends PropertyKey = never>(
  collection: [K] extends [never] ? never : List<T>,
  iteratee: NoInference<((value: T) => K) | keyof T, K>,
): NoInference<Partial<Record<K, T[]>>, K>;
export function groupBy<T, P extends string = string>(
  collection: List<T>,
  iteratee?: OrShorthand<(value: T) => unknown, T, P>,
): Record<string, T[]>;
export function groupBy<C extends Collection, P extends string = string>(
  collection: C,
  iteratee?: OrShorthand<(value: ItemOf<C>) => unknown, ItemOf<C>, P>,
): Record<string, ItemOf<C>[]>;
export function groupBy(collection: unknown, iteratee?: unknown): Record<string, unknown[]> {
  const by = toKeyOrIteratee(iteratee);
  const items = valuesOf(collection);
  if (items.length > SLOTS) return groupMany(items, by);
  const groups: Groups = {};
  for (let index = 0, { length } = items; index < length; index++) {
    const item = items[index];
    addToGroup(groups, toPropertyKey(readBy(item, by)), item);
  }
  return groups;
}
