import { isArrayLike as hasLength } from '@dashlet/tag';

/**
 * Tells whether a value has a usable `length`. Strings count, and functions do not.
 *
 * @param [value] Anything. Only its `length` is read, and not its items.
 * @returns `true` if the length is a safe integer that is not negative.
 * @see isArrayLikeObject, isArray, isLength, toArray
 * @keywords has length, indexable, NodeList check
 * @example
 * isArrayLike('word'); // => true
 * isArrayLike({ length: 2 }); // => true
 * isArrayLike(new Set([1])); // => false
 */
export function isArrayLike<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, which this one would narrow to `never` on failing.
export function isArrayLike<T>(value?: T): value is Exclude<T, Function> & { readonly length: number };
export function isArrayLike(value?: unknown): boolean {
  return hasLength(value);
}
