import { isArrayLike } from '@dashlet/tag';

/**
 * Tells whether a value is an object with a usable `length`. Strings and functions do not count.
 *
 * @param [value] Anything, such as a NodeList or `arguments`. Only its `length` is read.
 * @returns `true` for an object whose length is a safe integer that is not negative.
 * @see isArrayLike, isArray, toArray
 * @keywords list but not string, has length, array-like object
 * @example
 * isArrayLikeObject(new Float32Array(2)); // => true
 * isArrayLikeObject('word'); // => false
 */
export function isArrayLikeObject<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, which this one would narrow to `never` on failing.
export function isArrayLikeObject<T>(
  value?: T,
): value is Exclude<T, Function | string> & object & { readonly length: number };
export function isArrayLikeObject(value?: unknown): boolean {
  return typeof value === 'object' && isArrayLike(value);
}
