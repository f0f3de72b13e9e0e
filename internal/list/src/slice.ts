import { toInteger } from '@dashlet/coerce';

/** From this many items on, the engine's block copy repays the cost of calling it. */
const BLOCK_COPY_FROM = 32;

/** Unlike `Math.min`, it lets a `length` that is no number set no limit, as lodash does. */
function atMost(index: number, length: number): number {
  return index > length ? +length : index;
}

/** A position within `0…length`. A negative one counts from the end. */
export function toOffset(position: unknown, length: number): number {
  const index = toInteger(position);
  return Math.max(index < 0 ? length + index : atMost(index, length), 0);
}

/** How many items to take or drop: one by default, and also when `guard` shows that `map` is the caller. */
export function toCount(count: unknown, guard: unknown, length: number): number {
  return guard || count === undefined ? 1 : atMost(Math.max(toInteger(count), 0), length);
}

/** The engine's copy of a part of an array, or nothing if that would differ from a copy made item by item. */
function blockOf<T>(list: T[], start: number, end: number): T[] | undefined {
  // `toSpliced` would fill the holes itself, but is 20 times as slow on an array that V8 thinks may have some.
  const block = Array.prototype.slice.call(list, start, end);
  return block.includes(undefined) ? undefined : block;
}

/**
 * The loop for a long part of a frozen array, on which the engine's `slice` takes six times as long. It is apart, since a
 * loop that has met one takes three times as long on other arrays.
 */
function sliceOfFrozen<T>(list: T[], start: number, count: number): T[] {
  const items = Array<T>(count);
  for (let index = 0; index < count; index++) items[index] = list[start + index];
  return items;
}

/** A plain array of the items from `start` up to `end`, both within the list. Holes become `undefined`. */
export function sliceOf<T>(list: ArrayLike<T>, start: number, end: number): T[] {
  const count = end > start ? (end - start) >>> 0 : 0;
  if (count >= BLOCK_COPY_FROM && Array.isArray(list) && list.constructor === Array) {
    if (!Object.isExtensible(list)) return sliceOfFrozen(list, start, count);
    const block = blockOf<T>(list, start, end);
    // A callback may have shortened the list since `end` was found.
    if (block?.length === count) return block;
  }
  const items = Array<T>(count);
  for (let index = 0; index < count; index++) items[index] = list[start + index];
  return items;
}
