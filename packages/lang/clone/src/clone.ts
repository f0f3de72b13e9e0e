import { copyShallow } from '@dashlet/clone';

/**
 * Copies a value, sharing its children with the original.
 *
 * It copies the kinds of value that `cloneDeep` does. The values in a Set or Map are each copied shallowly too, and
 * the copy of a typed array is a view on the same memory. A Buffer gets memory of its own.
 *
 * @param value The original, which is left as it is.
 * @returns A new object of the same class. A primitive comes back as it is.
 * @see cloneDeep, cloneWith, assign
 * @keywords shallow copy, copy object, duplicate
 * @example
 * const cart = { lines: ['tea'] };
 * clone(cart) === cart; // => false
 * clone(cart).lines === cart.lines; // => true
 */
export function clone<T>(value: T): T {
  return copyShallow(value) as T;
}
