import { mapList } from '@dashlet/list';
import { isSmallInteger, KeySet, SCAN_LIMIT } from './KeySet.js';

/** Says whether two items count as the same. */
export type Comparator<Left = unknown, Right = Left> = (left: Left, right: Right) => unknown;

/** Gives the value by which an item is told from others. */
export type KeyReader = (item: unknown) => unknown;

/** A Set has no -0, and so the result of a set method has none either. */
export function withPlainZero(item: unknown): unknown {
  return typeof item === 'number' && item === 0 ? 0 : item;
}

/** Whether a list is one value that `===` can find, as in most calls of `without` and `pull`. */
export function isOneKey(list: ArrayLike<unknown>): boolean {
  return list.length === 1 && !Number.isNaN(list[0]);
}

/** What a Set and a `KeySet` have in common. */
export interface Keys {
  has(key: unknown): boolean;
}

/** Whether `new Set(list)` is the best way to hash a list: it is long, likely holds no integers, and iterates as usual. */
export function suitsSet(list: ArrayLike<unknown>): list is unknown[] {
  return (
    list.length > SCAN_LIMIT &&
    !isSmallInteger(list[0]) &&
    (list as unknown[])[Symbol.iterator] === Array.prototype[Symbol.iterator]
  );
}

/** Searching a long list this many times takes less time than hashing it once. */
export const FEW_SEARCHES = 8;

/**
 * The keys of a list's items, holes included. The list may be used as it is, so it must not change meanwhile.
 *
 * @param searches How many keys will be looked for.
 */
export function toKeySet(list: ArrayLike<unknown>, keyOf?: KeyReader, searches: number = Infinity): Keys {
  if (!keyOf && searches <= FEW_SEARCHES) return new KeySet(0, list as unknown[]);
  if (!keyOf && suitsSet(list)) return new Set(list);
  const { length } = list;
  if (length <= SCAN_LIMIT) return new KeySet(length, keyOf ? mapList(list, keyOf) : (list as unknown[]));
  const keys = new KeySet(length);
  for (let index = 0; index < length; index++) keys.add(keyOf ? keyOf(list[index]) : list[index]);
  return keys;
}
