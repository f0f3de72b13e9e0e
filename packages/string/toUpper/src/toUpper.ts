import { toText } from '@dashlet/coerce';

/**
 * Puts every letter in upper case, and changes nothing else.
 *
 * @param [text] The string to convert. `null` counts as empty, which is also the default.
 * @returns The text in capitals.
 * @see toLower, upperCase, upperFirst
 * @keywords uppercase, to upper case, all caps
 * @example
 * toUpper('en-gb'); // => 'EN-GB'
 * toUpper(null); // => ''
 */
export function toUpper<T extends string>(text: T): Uppercase<T>;
export function toUpper<T extends string>(text: T | undefined): string extends T ? string : Uppercase<T>;
export function toUpper(text?: string | null): string;
export function toUpper(text?: unknown): string {
  return toText(text).toUpperCase();
}
