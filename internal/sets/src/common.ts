import { isList } from '@dashlet/list';
import { hasMatch, toKeySet, withPlainZero, type Comparator, type KeyReader } from './members.js';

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

function commonKeys(lists: ArrayLike<unknown>[], keyOf?: KeyReader): Set<unknown> {
  let keys = toKeySet(lists[0], keyOf);
  for (const list of lists.slice(1)) {
    const survivors = new Set<unknown>();
    for (let index = 0, { length } = list; index < length; index++) {
      const key = keyOf ? keyOf(list[index]) : list[index];
      if (keys.has(key)) survivors.add(key);
    }
    keys = survivors;
  }
  return keys;
}

/** The first list's first item for each key that every list has. */
export function common(lists: readonly unknown[], keyOf?: KeyReader): unknown[] {
  const first = lists[0];
  if (!isList(first)) return [];
  const others = othersOf(lists);
  const most = shortestLength(first, others);
  const wanted = others.length > 0 ? commonKeys(others, keyOf) : undefined;
  const taken = new Set<unknown>();
  const result: unknown[] = [];
  for (let index = 0, { length } = first; index < length && result.length < most; index++) {
    const item = first[index];
    const key = keyOf ? keyOf(item) : item;
    if (wanted ? wanted.delete(key) : taken.add(key).size > result.length) result.push(withPlainZero(item));
  }
  return result;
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
    if (others.every((other) => hasMatch(other, item, matches))) result.push(item);
  }
  return result;
}
