// These keep -0 as it is, which the functions of @dashlet/sets do not.
import type { List } from '@dashlet/collection';
import { isBoolean } from './predicates.js';
import { toCallback } from './support/callbacks.js';
import { isNested, unnest } from './support/flatten.js';
import { itemsOf, lengthOf, scanIndexes, walk } from './support/walk.js';
import type { Callback, Iteratee } from './types.js';

export { uniq as unique };

function distinct<T>(list: List<T>, keyOf?: Callback): T[] {
  const keys = new Set<unknown>();
  const kept: T[] = [];
  for (let index = 0, length = lengthOf(list); index < length; index++) {
    const item = list![index];
    if (keys.add(keyOf ? keyOf(item, index, list) : item).size > kept.length) kept.push(item);
  }
  return kept;
}

function withoutRuns<T>(list: List<T>): T[] {
  const kept: unknown[] = [];
  scanIndexes(list, (item, index) => {
    if (index === 0 || item !== kept[kept.length - 1]) kept.push(item);
  });
  return kept as T[];
}

function membersOf(collection: unknown): Set<unknown> {
  const members = new Set<unknown>();
  const items = itemsOf(collection);
  for (let index = 0; index < items.length; index++) members.add(items[index]);
  return members;
}

function except(collection: unknown, unwanted: unknown[]): unknown[] {
  const members = new Set(unwanted);
  const kept: unknown[] = [];
  walk(collection, (value) => members.has(value) || kept.push(value));
  return kept;
}

/** Each distinct item once, or the first for each key. With `isSorted` and no iteratee, only neighbours are compared. */
export function uniq<T>(list: List<T>, iteratee?: Iteratee<T[]>, context?: unknown): T[];
export function uniq<T>(list: List<T>, isSorted: boolean, iteratee?: Iteratee<T[]>, context?: unknown): T[];
export function uniq(list: List<unknown>, ...options: unknown[]): unknown[] {
  const isSorted = isBoolean(options[0]) && options.shift();
  if (options[0] != null) return distinct(list, toCallback(options[0], options[1]));
  return isSorted ? withoutRuns(list) : distinct(list);
}

/** Each distinct item of all the arrays once. Other arguments are ignored. */
export function union<T>(...lists: List<T>[]): T[] {
  return distinct(unnest(lists.filter(isNested), 1) as T[]);
}

/** Each distinct item of the first list that all the others have. */
export function intersection<T>(...lists: List<T>[]): T[] {
  const others = lists.slice(1).map(membersOf);
  return distinct(lists[0]).filter((item) => others.every((members) => members.has(item)));
}

/** The items that none of the other arrays has. Repeats stay. */
export function difference<T>(list: List<T>, ...others: List<T>[]): T[] {
  return except(list, unnest(others.filter(isNested), 1)) as T[];
}

/** The items other than the given values. */
export function without<T>(list: List<T>, ...values: T[]): T[] {
  return except(list, values) as T[];
}
