import { isList, sliceOf } from '@dashlet/list';
import { KeySet, SCAN_LIMIT } from './KeySet.js';
import {
  FEW_SEARCHES,
  toKeySet,
  withPlainZero,
  type Comparator,
  type KeyReader,
  type Keys,
} from './members.js';

/** The lists after the first, last one first, with anything else as an empty list. */
function othersOf(args: readonly unknown[]): ArrayLike<unknown>[] {
  const others: ArrayLike<unknown>[] = [];
  for (let index = args.length - 1; index > 0; index--) {
    const other = args[index];
    others.push(isList(other) ? other : []);
  }
  return others;
}

/** No intersection outgrows its shortest list, so the search can end once it has that many items. */
function shortestLength(first: ArrayLike<unknown>, others: ArrayLike<unknown>[]): number {
  return others.reduce((least, other) => Math.min(least, other.length), first.length);
}

function commonKeys(lists: ArrayLike<unknown>[], keyOf?: KeyReader): Keys {
  let keys = toKeySet(lists[0], keyOf);
  for (let at = 1; at < lists.length; at++) {
    const list = lists[at];
    const survivors = new KeySet(list.length);
    for (let index = 0, { length } = list; index < length; index++) {
      const key = keyOf ? keyOf(list[index]) : list[index];
      if (keys.has(key)) survivors.add(key);
    }
    keys = survivors;
  }
  return keys;
}

/** Replaces each long list with those of a few keys that it has, which spares hashing it. */
function narrowTo(few: ArrayLike<unknown>, lists: ArrayLike<unknown>[]): void {
  for (let at = 0; at < lists.length; at++) {
    if (lists[at].length <= SCAN_LIMIT) continue;
    const keys = toKeySet(lists[at], undefined, few.length);
    lists[at] = sliceOf(few, 0, few.length).filter((key) => keys.has(key));
  }
}

/** The first list's first item for each key that every list has. */
export function common(lists: readonly unknown[], keyOf?: KeyReader): unknown[] {
  const first = lists[0];
  if (!isList(first)) return [];
  const others = othersOf(lists);
  const most = shortestLength(first, others);
  if (!keyOf && first.length <= FEW_SEARCHES) narrowTo(first, others);
  const wanted = others.length > 0 ? commonKeys(others, keyOf) : undefined;
  const taken = new KeySet(most);
  const result: unknown[] = [];
  for (let index = 0, { length } = first; index < length && result.length < most; index++) {
    const item = first[index];
    const key = keyOf ? keyOf(item) : item;
    // Deleting from a Set answers both questions in one look-up.
    const isNew = wanted instanceof Set ? wanted.delete(key) : (!wanted || wanted.has(key)) && taken.add(key);
    if (isNew) result.push(withPlainZero(item));
  }
  return result;
}

/** Whether the comparator pairs an item with any member of a list. */
function hasMatch(list: ArrayLike<unknown>, item: unknown, matches: Comparator): boolean {
  for (let index = 0, { length } = list; index < length; index++) {
    if (matches(item, list[index])) return true;
  }
  return false;
}

/** The first list's items that the comparator pairs with something in every other list, without repeats. */
export function commonWith(lists: readonly unknown[], matches: Comparator): unknown[] {
  const first = lists[0];
  if (!isList(first)) return [];
  const others = othersOf(lists);
  const most = shortestLength(first, others);
  const result: unknown[] = [];
  for (let index = 0, { length } = first; index < length && result.length < most; index++) {
    const item = first[index];
    if (hasMatch(result, item, matches)) continue;
    let at = 0;
    while (at < others.length && hasMatch(others[at], item, matches)) at++;
    if (at === others.length) result.push(item);
  }
  return result;
}
