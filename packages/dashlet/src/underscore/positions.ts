import type { List } from '@dashlet/collection';
import { isNaN } from './predicates.js';
import { toCallback } from './support/callbacks.js';
import { assertPresent, lengthOf, scanIndexes, slice } from './support/walk.js';
import type { Callback, Iteratee, Shorthand } from './types.js';

function lastPassing(list: List<unknown>, end: number, passes: Callback): number {
  let index = end - 1;
  while (index >= 0 && !passes(list![index], index, list)) index--;
  return index >= 0 ? index : -1;
}

function lowerBound(list: List<unknown>, value: unknown, rankOf: Callback): number {
  // Ranks of any type are compared with `<`.
  const rank = rankOf(value) as number;
  let start = 0;
  for (let end = lengthOf(list); start < end;) {
    const middle = Math.floor((start + end) / 2);
    if ((rankOf(list![middle]) as number) < rank) start = middle + 1;
    else end = middle;
  }
  return start;
}

/** The index of the first item that passes a test, or -1. */
export function findIndex<T>(list: List<T>, test?: Iteratee<T[]>, context?: unknown): number {
  return scanIndexes(list, toCallback(test, context)) ?? -1;
}

/** The index of the last item that passes a test, or -1. */
export function findLastIndex<T>(list: List<T>, test?: Iteratee<T[]>, context?: unknown): number {
  return lastPassing(list, lengthOf(list), toCallback(test, context));
}

/** The first index at which a value could go into a sorted list. */
export function sortedIndex<T>(
  list: List<T>,
  value: T,
  iteratee?: ((value: T) => unknown) | Shorthand<T>,
  context?: unknown,
): number {
  return lowerBound(list, value, toCallback(iteratee, context));
}

/** The first index of a value, or -1. `from` is where to start, or `true` to search a sorted list by halves. */
export function indexOf<T>(list: List<T>, value: T, from?: number | boolean): number {
  const length = lengthOf(list);
  if (from && typeof from !== 'number' && length) {
    const index = lowerBound(list, value, toCallback(undefined));
    return list![index] === value ? index : -1;
  }
  const start = typeof from !== 'number' ? 0 : from >= 0 ? from : Math.max(from + length, 0);
  if (value !== value) {
    assertPresent(list);
    const offset = scanIndexes(slice(list, start, length), isNaN);
    return offset === undefined ? -1 : start + offset;
  }
  // The engine's search is quicker, but it skips holes, and rounds a start that is -0 or a fraction.
  if (Array.isArray(list) && value !== undefined && Object.is(start, start | 0))
    return list.indexOf(value, start);
  for (let index = start; index < length; index++) {
    if (list![index] === value) return index;
  }
  return -1;
}

/** The last index of a value at or before `from`, or -1. */
export function lastIndexOf<T>(list: List<T>, value: T, from?: number): number {
  const length = lengthOf(list);
  const end = typeof from !== 'number' ? length : from >= 0 ? Math.min(from + 1, length) : from + length + 1;
  if (value === value) return lastPassing(list, end, (item) => item === value);
  assertPresent(list);
  const searched = slice(list, 0, end);
  return lastPassing(searched, searched.length, isNaN);
}
