import { keysOf, type ValueOf } from '@dashlet/collection';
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
 * Fills an accumulator by calling a function for each item of an array, or each own key of an object. Unlike in
 * `reduce`, the function changes the accumulator and need not return it.
 *
 * @param object The array or other object to loop over.
 * @param [visit] A function that gets `(accumulator, value, key, object)`, and ends the loop by returning `false`. By
 *   default, it adds nothing.
 * @param [accumulator] What is being filled. By default, an empty array or object of the source's class.
 * @returns The accumulator.
 * @see reduce, mapValues, forOwn
 * @keywords reduce with mutation, build object in loop, reduce with early exit
 * @example
 * transform({ tea: 3, jam: 0 }, (stocked, count, name) => { if (count > 0) stocked[name] = count; }); // => { tea: 3 }
 * transform([4, 5, 6], (squares, side) => squares.push(side * side) < 2, []); // => [16, 25]
 */
export function transform<T, Result>(
  object: readonly T[] | null | undefined,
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
  object: readonly T[],
  visit?: (accumulator: Result, value: T, index: number, list: T[]) => unknown,
): Result;
export function transform<O, Result = Record<string, unknown>>(
  object: O,
  visit?: (accumulator: Result, value: ValueOf<O>, key: string, object: NonNullable<O>) => unknown,
): Result;
export function transform(object: unknown, visit?: unknown, accumulator?: unknown): unknown {
  if (typeof visit !== 'function') return transform(object, toIteratee(visit) as () => unknown, accumulator);
  const result = accumulator ?? emptyAccumulator(object);
  const source = Object(object);
  if (Array.isArray(object) || isTypedArray(object)) {
    for (let index = 0, { length } = source; index < length; index++) {
      if (visit(result, source[index], index, source) === false) break;
    }
  } else {
    for (const key of keysOf(object)) {
      if (visit(result, source[key], key, source) === false) break;
    }
  }
  return result;
}
