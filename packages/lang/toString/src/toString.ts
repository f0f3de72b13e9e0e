import { toText } from '@dashlet/coerce';

/**
 * Converts a value to a string. `null` and `undefined` give `''`, -0 keeps its sign, and arrays of any depth are
 * joined with commas. An array that holds itself is a TypeError.
 *
 * @param value Anything. An object is asked for its `valueOf` first, and then for its `toString`.
 * @returns The text, which is always a primitive string.
 * @see stringify, join, toNumber
 * @keywords convert to text, null to empty string, number to string
 * @example
 * toString(undefined); // => ''
 * toString(['x', [-0, null]]); // => 'x,-0,null'
 * toString(Symbol('id')); // => 'Symbol(id)'
 */
export function toString(value: unknown): string {
  return toText(value);
}
