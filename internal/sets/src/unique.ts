import { isSame } from '@dashlet/tag';
import { holds, KeySet, SCAN_LIMIT } from './KeySet.js';
import { suitsSet, withPlainZero, type Comparator, type KeyReader } from './members.js';
import { cutTo, roomFor } from './room.js';

/** Each distinct item once. */
export function unique(list: ArrayLike<unknown>): unknown[] {
  const { length } = list;
  if (length > SCAN_LIMIT) return suitsSet(list) ? [...new Set(list)] : uniqueBy(list);
  const result: unknown[] = [];
  for (let index = 0; index < length; index++) {
    const item = list[index];
    if (!holds(result, item)) result.push(withPlainZero(item));
  }
  return result;
}

/** The first item with each key. */
export function uniqueBy(list: ArrayLike<unknown>, keyOf?: KeyReader): unknown[] {
  const { length } = list;
  const seen = new KeySet(length);
  const result = roomFor(length);
  let count = 0;
  for (let index = 0; index < length; index++) {
    const item = list[index];
    if (seen.add(keyOf ? keyOf(item) : item)) result[count++] = withPlainZero(item);
  }
  return cutTo(result, count);
}

/** Each item that the comparator pairs with no item kept before it. */
export function uniqueWith(list: ArrayLike<unknown>, matches: Comparator): unknown[] {
  const result: unknown[] = [];
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index];
    let at = 0;
    while (at < result.length && !matches(item, result[at])) at++;
    if (at === result.length) result.push(item);
  }
  return result;
}

/** The first item of each run of equal keys. */
export function uniqueInOrder(list: ArrayLike<unknown>, keyOf?: KeyReader): unknown[] {
  const { length } = list;
  const result = roomFor(length);
  let count = 0;
  let previous: unknown;
  for (let index = 0; index < length; index++) {
    const item = list[index];
    const key = keyOf ? keyOf(item) : item;
    if (index === 0 || !isSame(key, previous)) result[count++] = withPlainZero(item);
    previous = key;
  }
  return cutTo(result, count);
}
