import { joinIfNested, toText } from '@dashlet/coerce';

/**
 * Reads the whole number at the start of a text, and is safe to pass to `map`.
 *
 * @param [text] Digits, perhaps after white space and a sign. What follows them is ignored. By default, empty.
 * @param [radix] The base, from 2 to 36. By default, 10, or 16 if the text starts with `0x`.
 * @returns The number, or NaN if the text does not start with one.
 * @see toInteger, toNumber
 * @keywords string to integer, parse number, hex to decimal
 * @example
 * parseInt('640px'); // => 640
 * parseInt('101', 2); // => 5
 * ['7', '09', '11'].map(parseInt); // => [7, 9, 11]
 */
export function parseInt(text?: string | null, radix?: number): number;
export function parseInt(text: string | null | undefined, key: PropertyKey, collection: object): number;
// Repeated, because `flow` and the like see only the last overload.
export function parseInt(text?: string | null, radix?: number): number;
export function parseInt(text?: unknown, radix?: unknown, collection?: unknown): number {
  return Number.parseInt(toText(text), collection || !radix ? 0 : Number(joinIfNested(radix)));
}
