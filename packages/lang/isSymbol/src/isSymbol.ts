import { isSymbol as isAnySymbol } from '@dashlet/tag';

/**
 * Tells whether a value is a symbol, boxed or not.
 *
 * @param [value] Anything, such as a property key.
 * @returns `true` for any symbol, whether it is unique, registered or well known.
 * @see isString, toString
 * @keywords symbol key, symbol check
 * @example
 * isSymbol(Symbol('id')); // => true
 * isSymbol('id'); // => false
 */
export function isSymbol(value?: unknown): value is symbol {
  return isAnySymbol(value);
}
