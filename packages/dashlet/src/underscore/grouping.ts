import { toPropertyKey } from '@dashlet/collection';
import { hasOwn, writeKey } from '@dashlet/path';
import { toCallback } from './support/callbacks.js';
import { walk } from './support/walk.js';
import type { Collection, Guard, Item, Iteratee } from './types.js';

/** Lists the values under the key that the iteratee gives for each. */
export function groupBy<C extends Collection>(
  collection: C,
  iteratee?: Iteratee<C>,
  context?: unknown,
): Record<string, Item<C>[]> {
  const nameOf = toCallback(iteratee, context);
  const groups: Record<PropertyKey, Item<C>[]> = {};
  walk(collection, (value, key) => {
    const name = toPropertyKey(nameOf(value, key, collection));
    if (hasOwn(groups, name)) groups[name].push(value as Item<C>);
    else writeKey(groups, name, [value]);
  });
  return groups;
}

/** Puts each value under the key that the iteratee gives for it. The last value with a key wins. */
export function indexBy<C extends Collection>(
  collection: C,
  iteratee?: Iteratee<C>,
  context?: unknown,
): Record<string, Item<C>> {
  const nameOf = toCallback(iteratee, context);
  const index = {};
  walk(collection, (value, key) => writeKey(index, nameOf(value, key, collection), value));
  return index;
}

/** Counts the values for which the iteratee gives each key. */
export function countBy<C extends Collection>(
  collection: C,
  iteratee?: Iteratee<C>,
  context?: unknown,
): Record<string, number> {
  const nameOf = toCallback(iteratee, context);
  const counts: Record<PropertyKey, number> = {};
  walk(collection, (value, key) => {
    const name = toPropertyKey(nameOf(value, key, collection));
    if (hasOwn(counts, name)) counts[name]++;
    else writeKey(counts, name, 1);
  });
  return counts;
}

/** The values that pass a test, and those that fail it. */
export function partition<C extends Collection, Narrowed extends Item<C>>(
  collection: C,
  test: Guard<C, Narrowed>,
  context?: unknown,
): [Narrowed[], Exclude<Item<C>, Narrowed>[]];
export function partition<C extends Collection>(
  collection: C,
  test?: Iteratee<C>,
  context?: unknown,
): [Item<C>[], Item<C>[]];
export function partition(collection: unknown, test?: unknown, context?: unknown): unknown[][] {
  const passes = toCallback(test, context);
  const passed: unknown[] = [];
  const failed: unknown[] = [];
  walk(collection, (value, key) => (passes(value, key, collection) ? passed : failed).push(value));
  return [passed, failed];
}
