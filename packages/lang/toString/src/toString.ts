import { toText } from '@dashlet/coerce';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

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
export function toString(value: Anything): string {
  return toText(value);
}
