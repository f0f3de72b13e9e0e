import { isSame } from '@dashlet/tag';
import { holds, KeySet, SCAN_LIMIT } from './KeySet.js';
import { suitsSet, withPlainZero, type Comparator, type KeyReader } from './members.js';

/** Each distinct item once. */
export function unique(list: ArrayLike<unknown>): unknown[] {
  if (suitsSet(list)) return [...new Set(list)];
  const { length } = list;
  const seen = length > SCAN_LIMIT ? new KeySet(length) : undefined;
  const result: unknown[] = [];
  for (let index = 0; index < length; index++) {
    const item = list[index];
    if (seen ? seen.add(item) : !holds(result, item)) result.push(withPlainZero(item));
  }
  return result;
}

/** The first item with each key. */
export function uniqueBy(list: ArrayLike<unknown>, keyOf: KeyReader): unknown[] {
  const { length } = list;
  const seen = new KeySet(length);
  const result: unknown[] = [];
  for (let index = 0; index < length; index++) {
    const item = list[index];
    if (seen.add(keyOf(item))) result.push(withPlainZero(item));
  }
  return result;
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
