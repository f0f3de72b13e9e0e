import { toPropertyKey, valuesOf, type Collection, type ItemOf, type List } from '@dashlet/collection';
import { pluck, toKeyOrIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { hasOwn, writeKey } from '@dashlet/path';

/** From this many items on, it repays to group in an object that inherits nothing, which needs no check for own keys. */
const MANY_ITEMS = 128;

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
  const { length } = items;
  const isBare = length >= MANY_ITEMS;
  const groups: Record<PropertyKey, unknown[]> = isBare ? Object.create(null) : {};
  for (let index = 0; index < length; index++) {
    const item = items[index];
    const key = toPropertyKey(pluck(item, by));
    const group = isBare || hasOwn(groups, key) ? groups[key] : undefined;
    if (group) group.push(item);
    else writeKey(groups, key, [item]);
  }
  return isBare ? Object.setPrototypeOf(groups, Object.prototype) : groups;
}
