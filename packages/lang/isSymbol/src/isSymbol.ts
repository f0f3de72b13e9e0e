import { isSymbol as isAnySymbol } from '@dashlet/tag';

/**
 * Tells whether a value is a symbol, boxed or not.
 *
 * @example
 * isSymbol(Symbol('id')); // => true
 * isSymbol('id'); // => false
 */
export function isSymbol(value?: unknown): value is symbol {
  return isAnySymbol(value);
}
