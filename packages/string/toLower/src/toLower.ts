import { toText } from '@dashlet/coerce';

/**
 * Puts every letter in lower case, and changes nothing else.
 *
 * @param [text] The string to convert. `null` counts as empty, which is also the default.
 * @returns The text in small letters.
 * @see toUpper, lowerCase, lowerFirst
 * @keywords lowercase, to lower case, downcase
 * @example
 * toLower('Content-Type'); // => 'content-type'
 * toLower(null); // => ''
 */
export function toLower<T extends string>(text: T): Lowercase<T>;
export function toLower<T extends string>(text: T | undefined): string extends T ? string : Lowercase<T>;
export function toLower(text?: string | null): string;
export function toLower(text?: unknown): string {
  return toText(text).toLowerCase();
}
