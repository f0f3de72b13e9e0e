import { isNumber } from 'dashlet.isnumber';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is NaN, boxed or not. Unlike the global `isNaN`, it converts nothing.
 *
 * @param [value] Anything, such as the result of a calculation or of parsing.
 * @returns `true` for NaN alone, and `false` for text that is not a number.
 * @see isFinite, isNumber, defaultTo
 * @keywords not a number, failed parse, invalid number
 * @example
 * isNaN(0 / 0); // => true
 * isNaN('many'); // => false
 * isNaN(undefined); // => false
 */
export function isNaN<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, so that it stays `any` on passing.
// The optional mark keeps `number` in the type of a value that fails.
export function isNaN(value?: Anything): value is number & { readonly '~nan'?: true };
export function isNaN(value?: unknown): boolean {
  return isNumber(value) && Number.isNaN(Number(value));
}
