import { toText } from '@dashlet/coerce';

/**
 * Converts a value to a string. `null` and `undefined` give `''`, -0 keeps its sign, and arrays of any depth are
 * joined with commas. An array that holds itself is a TypeError.
 *
 * @example
 * toString(undefined); // => ''
 * toString(['x', [-0, null]]); // => 'x,-0,null'
 * toString(Symbol('id')); // => 'Symbol(id)'
 */
export function toString(value: unknown): string {
  return toText(value);
}
