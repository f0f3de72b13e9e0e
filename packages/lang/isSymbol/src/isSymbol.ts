import { isSymbol as isAnySymbol } from '@dashlet/tag';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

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
export function isSymbol(value?: Anything): value is symbol {
  return isAnySymbol(value);
}
