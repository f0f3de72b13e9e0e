import { mapList } from '@dashlet/list';

/** Says whether two items count as the same. */
export type Comparator<Left = unknown, Right = Left> = (left: Left, right: Right) => unknown;

/** Gives the value by which an item is told from others. */
export type KeyReader = (item: unknown) => unknown;

/** Up to this many keys, scanning them is faster than building a Set. */
export const SCAN_LIMIT = 16;

/** A Set has no -0, and so the result of a set method has none either. */
export function withPlainZero(item: unknown): unknown {
  return item === 0 ? 0 : item;
}

/** The keys of a list's items, holes included. */
export function toKeySet(list: ArrayLike<unknown>, keyOf?: KeyReader): Set<unknown> {
  if (!keyOf && Array.isArray(list)) return new Set(list);
  const keys = new Set<unknown>();
  for (let index = 0, { length } = list; index < length; index++) {
    keys.add(keyOf ? keyOf(list[index]) : list[index]);
  }
  return keys;
}

/** A test for whether a key belongs to one of a list's items. Every key is read before this returns. */
export function toMemberTest(list: ArrayLike<unknown>, keyOf?: KeyReader): (key: unknown) => boolean {
  if (list.length <= SCAN_LIMIT && Array.isArray(list)) {
    const few = keyOf ? mapList(list, keyOf) : list;
    return (key) => few.includes(key);
  }
  const keys = toKeySet(list, keyOf);
  return (key) => keys.has(key);
}

/** Whether the comparator pairs an item with any member of a list. */
export function hasMatch(list: ArrayLike<unknown>, item: unknown, matches: Comparator): boolean {
  for (let index = 0, { length } = list; index < length; index++) {
    if (matches(item, list[index])) return true;
  }
  return false;
}
