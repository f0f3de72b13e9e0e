import {
  readBy,
  toPropertyKey,
  valuesOf,
  type Collection,
  type ItemOf,
  type List,
} from '@dashlet/collection';
import { toKeyOrIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { addToGroup, groupMany, SLOTS, type Groups } from './groups.js';

/**
 * Gathers a collection's values into arrays, under the key that each one gives. Any key is safe, `__proto__` too.
 *
 * @example
 * groupBy(['ant', 'bee', 'asp'], (word) => word[0]); // => { a: ['ant', 'asp'], b: ['bee'] }
 * groupBy(new Set(['ox', 'elk', 'emu']), 'length'); // => { 2: ['ox'], 3: ['elk', 'emu'] }
 */
export function groupBy<T>(list: List<T>, iteratee?: ValueIteratee<T>): Record<string, T[]>;
export function groupBy<C extends Collection>(
  collection: C,
  iteratee?: ValueIteratee<ItemOf<C>>,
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
