import { isSame } from '@dashlet/list';
import { hasMatch, SCAN_LIMIT, toKeySet, withPlainZero, type Comparator, type KeyReader } from './members.js';

/** Whether a short list has a value. A loop is inlined by the engine, where `includes` costs a call. */
function holds(list: ArrayLike<unknown>, value: unknown): boolean {
  for (let index = 0; index < list.length; index++) {
    if (isSame(list[index], value)) return true;
  }
  return false;
}

/** Each distinct item once. */
export function unique(list: ArrayLike<unknown>): unknown[] {
  const { length } = list;
  if (length > SCAN_LIMIT) return [...toKeySet(list)];
  const result: unknown[] = [];
  for (let index = 0; index < length; index++) {
    if (!holds(result, list[index])) result.push(withPlainZero(list[index]));
  }
  return result;
}

/** The first item with each key. */
export function uniqueBy(list: ArrayLike<unknown>, keyOf: KeyReader): unknown[] {
  const { length } = list;
  const result: unknown[] = [];
  const scanned: unknown[] = [];
  const hashed = length > SCAN_LIMIT ? new Set<unknown>() : undefined;
  for (let index = 0; index < length; index++) {
    const item = list[index];
    const key = keyOf(item);
    // Adding and then counting hashes the key once, where `has` and `add` would do it twice.
    if (hashed ? hashed.add(key).size === result.length : holds(scanned, key)) continue;
    if (!hashed) scanned.push(key);
    result.push(withPlainZero(item));
  }
  return result;
}

/** Each item that the comparator pairs with no item kept before it. */
export function uniqueWith(list: ArrayLike<unknown>, matches: Comparator): unknown[] {
  const result: unknown[] = [];
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index];
    if (!hasMatch(result, item, matches)) result.push(item);
  }
  return result;
}

/** The first item of each run of equal keys. */
export function uniqueInOrder(list: ArrayLike<unknown>, keyOf?: KeyReader): unknown[] {
  const result: unknown[] = [];
  let previous: unknown;
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index];
    const key = keyOf ? keyOf(item) : item;
    if (index === 0 || !isSame(key, previous)) result.push(withPlainZero(item));
    previous = key;
  }
  return result;
}
