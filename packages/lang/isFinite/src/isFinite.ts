// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a primitive number other than NaN and the infinities.
 *
 * @param [value] Anything. Unlike the global `isFinite`, this converts nothing.
 * @returns `true` for a number that can be used in arithmetic as it is.
 * @see isNumber, isInteger, toFinite
 * @keywords valid number, not infinity, real number
 * @example
 * isFinite(1e308); // => true
 * isFinite(1 / 0); // => false
 * isFinite('8'); // => false
 */
export function isFinite<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, so that it stays `any` on passing.
// The optional mark keeps `number` in the type of a value that fails.
export function isFinite(value?: Anything): value is number & { readonly '~finite'?: true };
export function isFinite(value?: unknown): boolean {
  return Number.isFinite(value);
}
