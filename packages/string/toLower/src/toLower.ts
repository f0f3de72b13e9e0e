import { toText } from '@dashlet/coerce';

/**
 * Puts every letter in lower case, and changes nothing else. A missing text counts as empty.
 *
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
