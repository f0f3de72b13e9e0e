import { keysOf, walk, walkKeys, type ValueOf } from '@dashlet/collection';
import { toIteratee } from '@dashlet/iteratee';
import { isObject, isTypedArray } from '@dashlet/tag';

function emptyAccumulator(source: unknown): object {
  if (isTypedArray(source)) return [];
  if (!isObject(source)) return {};
  const { constructor } = source;
  if (Array.isArray(source))
    return typeof constructor === 'function' ? Reflect.construct(constructor, []) : [];
  const prototype: object | null = typeof constructor === 'function' ? Object.getPrototypeOf(source) : null;
  return prototype && prototype !== Object.prototype ? Object.create(prototype) : {};
}

/**
 * Fills an accumulator by calling a function with `(accumulator, value, key, source)` for each item of an array, or
 * each own key of an object. Returning `false` from the function ends the loop.
 *
 * If no accumulator is given, it is an empty array or object of the source's class.
 *
 * @example
 * transform({ tea: 3, jam: 0 }, (stocked, count, name) => { if (count > 0) stocked[name] = count; }); // => { tea: 3 }
 * transform([4, 5, 6], (squares, side) => squares.push(side * side) < 2, []); // => [16, 25]
 */
export function transform<T, Result>(
  list: readonly T[] | null | undefined,
  visit: (accumulator: Result, value: T, index: number, list: T[]) => unknown,
  accumulator: Result,
): Result;
export function transform<O, Result>(
  object: O,
  visit: (accumulator: Result, value: ValueOf<O>, key: string, object: NonNullable<O>) => unknown,
  accumulator: Result,
): Result;
export function transform<T, Result>(
  object: Readonly<Record<string, T>> | null | undefined,
  visit: (accumulator: Result, value: T, key: string, object: Record<string, T>) => unknown,
  accumulator: Result,
): Result;
export function transform<T, Result = unknown[]>(
  list: readonly T[],
  visit?: (accumulator: Result, value: T, index: number, list: T[]) => unknown,
): Result;
export function transform<O, Result = Record<string, unknown>>(
  object: O,
  visit?: (accumulator: Result, value: ValueOf<O>, key: string, object: NonNullable<O>) => unknown,
): Result;
export function transform(source: unknown, iteratee?: unknown, accumulator?: unknown): unknown {
  const fill: (...args: unknown[]) => unknown = toIteratee(iteratee);
  const result = accumulator ?? emptyAccumulator(source);
  const visit = (value: unknown, key: unknown, owner: unknown): unknown => fill(result, value, key, owner);
  if (Array.isArray(source) || isTypedArray(source)) walk(source, visit);
  else walkKeys(source, keysOf(source), visit);
  return result;
}
