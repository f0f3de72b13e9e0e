import {
  readBy,
  toPropertyKey,
  valuesOf,
  type Collection,
  type ItemOf,
  type List,
} from '@dashlet/collection';
import { toKeyOrIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { addKey } from '@dashlet/path';

/**
 * Builds a lookup object, with each value under the key that it gives. Of values that share a key, the last wins.
 *
 * @example
 * keyBy([{ iso: 'NO' }, { iso: 'PE' }], 'iso'); // => { NO: { iso: 'NO' }, PE: { iso: 'PE' } }
 * keyBy(['ant', 'bee', 'asp'], (word) => word[0]); // => { a: 'asp', b: 'bee' }
 */
export function keyBy<T>(list: List<T>, iteratee?: ValueIteratee<T>): Record<string, T>;
export function keyBy<C extends Collection>(
  collection: C,
  iteratee?: ValueIteratee<ItemOf<C>>,
): Record<string, ItemOf<C>>;
export function keyBy(collection: unknown, iteratee?: unknown): Record<string, unknown> {
  const by = toKeyOrIteratee(iteratee);
  const items = valuesOf(collection);
  const lookup = {};
  for (let index = 0, { length } = items; index < length; index++) {
    const item = items[index];
    addKey(lookup, toPropertyKey(readBy(item, by)), item);
  }
  return lookup;
}
