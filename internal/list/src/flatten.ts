import { isArguments, isObject } from '@dashlet/tag';

/** A `T`, or arrays of them to any depth. */
export type Nested<T> = T | readonly Nested<T>[];

/** What is left of `T` once every level of array is taken off it. */
export type DeepItem<T> = Unwrapped<T, []>;

// The count of levels ends the descent into a type that holds itself, such as JSON.
type Unwrapped<T, Levels extends unknown[]> = 0 extends 1 & T
  ? T
  : T extends readonly (infer Item)[]
    ? Levels['length'] extends 16
      ? never
      : Unwrapped<Item, [...Levels, 0]>
    : T;

/** Nobody unrolls a loop this many times on purpose, so a greater depth stands for "all the way". */
const ENDLESS_DEPTH = 100_000;

function spreads(value: unknown): value is ArrayLike<unknown> {
  if (!isObject(value)) return false;
  if (Array.isArray(value) || (value as Record<symbol, unknown>)[Symbol.isConcatSpreadable]) return true;
  return 'length' in value && isArguments(value);
}

/** `flattenTo(list, 1)`, faster: counting first lets the result be allocated once. */
export function flattenOnce(list: ArrayLike<unknown>): unknown[] {
  const { length } = list;
  let expected = 0;
  for (let index = 0; index < length; index++) {
    const item = list[index];
    expected += Array.isArray(item) ? item.length : 1;
  }
  const result = new Array<unknown>(expected);
  let count = 0;
  for (let index = 0; index < length; index++) {
    const item = list[index];
    if (spreads(item)) for (let inner = 0; inner < item.length; inner++) result[count++] = item[inner];
    else result[count++] = item;
  }
  if (count < expected) result.length = count;
  return result;
}

/**
 * A new array with up to `depth` levels of nesting taken out. Arrays, `arguments` and objects marked with
 * `Symbol.isConcatSpreadable` spread. Holes become `undefined`.
 */
export function flattenTo(root: ArrayLike<unknown>, depth: number): unknown[] {
  const result: unknown[] = [];
  // Entries are overwritten and never popped, since a list that keeps shrinking and growing is slow.
  const parents: ArrayLike<unknown>[] = [];
  const resumeAt: number[] = [];
  let level = 0;
  let list = root;
  let index = 0;
  for (;;) {
    while (index < list.length) {
      const item = list[index++];
      if (level >= depth || !spreads(item)) {
        result.push(item);
        continue;
      }
      parents[level] = list;
      resumeAt[level++] = index;
      // An endless descent repeats itself, so it soon meets the list that is half way up (Floyd's method).
      if (depth > ENDLESS_DEPTH && item === parents[level >> 1]) {
        throw new TypeError('Cannot flatten a circular array');
      }
      list = item;
      index = 0;
    }
    if (level === 0) return result;
    list = parents[--level];
    index = resumeAt[level];
  }
}
