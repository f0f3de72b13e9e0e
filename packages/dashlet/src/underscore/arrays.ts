import type { List } from '@dashlet/collection';
import type { DeepItem } from '@dashlet/list';
import { writeKey } from '@dashlet/path';
import { map } from './collections.js';
import { max } from './ranking.js';
import { unnest } from './support/flatten.js';
import { assertPresent, lengthOf, scanIndexes, slice } from './support/walk.js';
import type { Fields, Row, ShallowItem } from './types.js';

export { first as head, first as take, rest as drop, rest as tail, unzip as transpose };

// In the next four, `guard` is the collection that `map` passes, and shows that `count` is only an index.

/** The first item or, given a count, that many from the start. */
export function first<T>(list: List<T>, count: number): T[];
export function first<T>(list: List<T>): T | undefined;
export function first(list: List<unknown>, count?: number, guard?: unknown): unknown {
  const isEmpty = list == null || list.length < 1;
  if (count == null || guard) return isEmpty ? undefined : list[0];
  return isEmpty ? [] : slice(list, 0, Math.max(count, 0));
}

/** The last item or, given a count, that many from the end. */
export function last<T>(list: List<T>, count: number): T[];
export function last<T>(list: List<T>): T | undefined;
export function last(list: List<unknown>, count?: number, guard?: unknown): unknown {
  const isEmpty = list == null || list.length < 1;
  if (count == null || guard) return isEmpty ? undefined : list[list.length - 1];
  return isEmpty ? [] : slice(list, Math.max(list.length - count, 0));
}

/** All but the last item, or the last `count`. */
export function initial<T>(list: ArrayLike<T>, count?: number): T[];
export function initial(list: List<unknown>, count?: number, guard?: unknown): unknown[] {
  assertPresent(list);
  return slice(list, 0, Math.max(list.length - (guard ? 1 : (count ?? 1)), 0));
}

/** All but the first item, or the first `count`. A negative count keeps that many at the end. */
export function rest<T>(list: ArrayLike<T>, count?: number): T[];
export function rest(list: List<unknown>, count?: number, guard?: unknown): unknown[] {
  assertPresent(list);
  return slice(list, guard ? 1 : (count ?? 1));
}

/** Takes out all nesting, or `depth` levels of it. `true` is one level. */
export function flatten<T>(list: List<T>, depth?: false): DeepItem<T>[];
export function flatten<T>(list: List<T>, depth: 1 | true): ShallowItem<T>[];
export function flatten(list: List<unknown>, depth?: number | boolean): unknown[];
export function flatten(list: List<unknown>, depth?: number | boolean): unknown[] {
  const levels = depth || depth === 0 ? Number(depth) : NaN;
  return unnest(list, Number.isNaN(levels) ? Infinity : levels);
}

/** Turns rows into columns. Short rows are padded with `undefined`. */
export function unzip<R extends readonly [unknown, ...unknown[]]>(
  rows: List<R>,
): { -readonly [K in keyof R]: R[K][] };
export function unzip<T>(rows: List<List<T>>): T[][];
export function unzip(rows: List<List<unknown>>): unknown[][] {
  const longest = max(rows, (row) => row?.length);
  const columns = new Array<unknown[]>(lengthOf(longest) || 0);
  for (let index = 0; index < columns.length; index++) columns[index] = map(rows, (row) => row?.[index]);
  return columns;
}

/** Groups the items of several lists by position. */
export function zip<Lists extends List<unknown>[]>(...lists: Lists): Row<Lists>[];
export function zip(...lists: List<unknown>[]): unknown[][] {
  return unzip(lists);
}

/** Makes an object from `[key, value]` pairs, or from a list of keys and a list of values. */
export function object<V>(keys: List<PropertyKey>, values: ArrayLike<V>): Record<string, V>;
export function object<V>(pairs: List<readonly [PropertyKey, V]>): Record<string, V>;
export function object<V>(pairs: List<readonly V[]>): Record<string, V>;
export function object(list: List<unknown>, values?: ArrayLike<unknown>): object {
  const built = {};
  scanIndexes(list, (item, index) => {
    if (values) writeKey(built, item, values[index as number]);
    else writeKey(built, (item as Fields)[0], (item as Fields)[1]);
  });
  return built;
}

/** Cuts a list into pieces of one size, of which the last may be shorter. A size below 1 gives no pieces. */
export function chunk<T>(list: ArrayLike<T>, size: number): T[][] {
  const pieces: T[][] = [];
  if (size == null || size < 1) return pieces;
  assertPresent(list);
  for (let start = 0; start < list.length; start += size) pieces.push(slice(list, start, start + size));
  return pieces;
}

/** The numbers from `start` toward `end`, which is left out. One bound alone is the end, and counting starts at 0. */
export function range(start: number, end?: number, step?: number): number[] {
  const from = end == null ? 0 : start;
  const to = end ?? (start || 0);
  const stride = step || (to < from ? -1 : 1);
  const numbers = new Array<number>(Math.max(Math.ceil((to - from) / stride), 0));
  for (let index = 0, next = from; index < numbers.length; index++, next += stride) numbers[index] = next;
  return numbers;
}
