import { isArrayLike, isSame as isSameValueZero } from '@dashlet/tag';

/** Whether a value is an array or an array-like object. A string is not, so that it can be a shorthand. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (typeof value === 'object' && isArrayLike(value));
}

/** @deprecated Use `isSame` of `@dashlet/tag`. */
export const isSame: (left: unknown, right: unknown) => boolean = isSameValueZero;

/**
 * The result of `convert` for each item, holes included. It gets the item and nothing else. V8 may take the result of
 * `Array#map` to have holes, and then calls functions from it at half the speed.
 */
export function mapList<T, Result>(list: ArrayLike<T>, convert: (item: T) => Result): Result[] {
  const results: Result[] = [];
  for (let index = 0, { length } = list; index < length; index++) results.push(convert(list[index]));
  return results;
}
