// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a whole number of the primitive `number` type.
 *
 * @param [value] Anything. Text and bigints do not count.
 * @returns `true` for a finite number with no fraction, however large.
 * @see isSafeInteger, isFinite, toInteger
 * @keywords whole number, is int, no decimals
 * @example
 * isInteger(-12); // => true
 * isInteger(12.5); // => false
 * isInteger('12'); // => false
 */
export function isInteger<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, so that it stays `any` on passing.
// The optional mark keeps `number` in the type of a value that fails.
export function isInteger(value?: Anything): value is number & { readonly '~integer'?: true };
export function isInteger(value?: unknown): boolean {
  return Number.isInteger(value);
}
