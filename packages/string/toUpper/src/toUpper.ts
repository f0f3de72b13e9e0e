import { toText } from '@dashlet/coerce';

/**
 * Puts every letter in upper case, and changes nothing else. A missing text counts as empty.
 *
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
