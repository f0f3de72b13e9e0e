// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value could be the length of a list: a safe integer that is not negative.
 *
 * @param [value] Anything, usually what was found under `length`.
 * @returns `true` for a whole number from 0 to `Number.MAX_SAFE_INTEGER`.
 * @see isArrayLike, toLength, isSafeInteger
 * @keywords valid length, non-negative integer, natural number
 * @example
 * isLength(0); // => true
 * isLength(-1); // => false
 * isLength('4'); // => false
 */
export function isLength<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, so that it stays `any` on passing.
// The optional mark keeps `number` in the type of a value that fails.
export function isLength(value?: Anything): value is number & { readonly '~length'?: true };
export function isLength(value?: unknown): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}
