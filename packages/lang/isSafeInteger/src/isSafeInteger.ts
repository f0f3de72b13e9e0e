// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a whole number that is exact, which is to say smaller in size than 2⁵³.
 *
 * @param [value] Anything, such as an id that came through JSON. Bigints do not count.
 * @returns `true` if no other whole number rounds to the same value.
 * @see isInteger, toSafeInteger
 * @keywords exact integer, precision loss, integer overflow
 * @example
 * isSafeInteger(2 ** 53 - 1); // => true
 * isSafeInteger(2 ** 53); // => false
 */
export function isSafeInteger<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, so that it stays `any` on passing.
// The optional mark keeps `number` in the type of a value that fails.
export function isSafeInteger(value?: Anything): value is number & { readonly '~safeInteger'?: true };
export function isSafeInteger(value?: unknown): boolean {
  return Number.isSafeInteger(value);
}
