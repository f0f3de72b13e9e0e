import { isNumber } from 'dashlet.isnumber';

/**
 * Tells whether a value is NaN, boxed or not. Unlike the global `isNaN`, it converts nothing.
 *
 * @example
 * isNaN(0 / 0); // => true
 * isNaN('many'); // => false
 * isNaN(undefined); // => false
 */
export function isNaN(value?: unknown): value is number & { readonly '~nan'?: true } {
  // The optional mark keeps `number` in the type of a value that fails.
  return isNumber(value) && Number.isNaN(Number(value));
}
