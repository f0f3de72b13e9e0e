import { trimCharacters } from '@dashlet/characters';
import { toText } from '@dashlet/coerce';

/**
 * Strips white space, or any of the given characters, from the start of a text.
 *
 * @param [text] The string to tidy. By default, empty.
 * @param [characters] A string of the characters to strip, in any order. By default, white space.
 * @returns The text from its first other character on.
 * @see trim, trimEnd, padStart
 * @keywords remove leading zeros, ltrim, strip leading whitespace
 * @example
 * trimStart('  indented  '); // => 'indented  '
 * trimStart('00420', '0'); // => '420'
 */
export function trimStart(text?: string | null, characters?: string): string;
export function trimStart(text: string | null | undefined, key: PropertyKey, collection: object): string;
// Repeated, because `flow` and the like see only the last overload.
export function trimStart(text?: string | null, characters?: string): string;
export function trimStart(text?: unknown, characters?: unknown, collection?: unknown): string {
  const source = toText(text);
  return characters === undefined || collection
    ? source.trimStart()
    : trimCharacters(source, characters, 'start');
}
