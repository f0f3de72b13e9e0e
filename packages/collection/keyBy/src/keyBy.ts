import {
  readBy,
  toPropertyKey,
  valuesOf,
  type Collection,
  type ItemOf,
  type List,
  type NoInference,
} from '@dashlet/collection';
import { toKeyOrIteratee, type Callback, type OrShorthand } from '@dashlet/iteratee';
import { addKey } from '@dashlet/path';

function keyItems(collection: unknown, by: Callback | string): Record<string, unknown> {
  const items = valuesOf(collection);
  const lookup = {};
  for (let index = 0, { length } = items; index < length; index++) {
    const item = items[index];
    addKey(lookup, toPropertyKey(readBy(item, by)), item);
  }
  return lookup;
}

/**
 * Builds a lookup object, with each value under the key that it gives.
 *
 * In TypeScript the result takes any string as a key. To keep literal keys, name them:
 * `keyBy<User, Role>(users, 'role')`.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [iteratee] A function that gets a value and gives its key, or a shorthand. By default, each value is its own
 *   key.
 * @returns An object with one value for each key. Of values that share a key, the last wins.
 * @see groupBy, countBy, fromPairs, mapKeys
 * @keywords array to object, index by id, lookup table, dictionary
 * @example
 * keyBy([{ iso: 'NO' }, { iso: 'PE' }], 'iso'); // => { NO: { iso: 'NO' }, PE: { iso: 'PE' } }
 * keyBy(['ant', 'bee', 'asp'], (word) => word[0]); // => { a: 'asp', b: 'bee' }
 */
export function keyBy<T, K extends PropertyKey = never>(
  collection: [K] extends [never] ? never : List<T>,
  iteratee: NoInference<((value: T) => K) | keyof T, K>,
): NoInference<Partial<Record<K, T>>, K>;
export function keyBy<T, P extends string = string>(
  collection: List<T>,
  iteratee?: OrShorthand<(value: T) => unknown, T, P>,
): Record<string, T>;
export function keyBy<C extends Collection, P extends string = string>(
  collection: C,
  iteratee?: OrShorthand<(value: ItemOf<C>) => unknown, ItemOf<C>, P>,
): Record<string, ItemOf<C>>;
export function keyBy(collection: unknown, iteratee?: unknown): Record<string, unknown> {
  // A call of its own, so that the engine can inline the function.
  if (typeof iteratee === 'function') return keyItems(collection, iteratee as Callback);
  return keyItems(collection, toKeyOrIteratee(iteratee));
}
