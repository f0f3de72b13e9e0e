import { trimCharacters } from '@dashlet/characters';
import { toText } from '@dashlet/coerce';

/**
 * Strips white space, or any of the given characters, from both ends of a text.
 *
 * @param [text] The string to tidy. By default, empty.
 * @param [characters] A string of the characters to strip, in any order. By default, white space.
 * @returns The part from the first other character to the last.
 * @see trimStart, trimEnd, pad
 * @keywords strip whitespace, remove surrounding spaces, strip quotes
 * @example
 * trim('\t done \n'); // => 'done'
 * trim('[(note)]', '[]()'); // => 'note'
 * [' a', 'b '].map(trim); // => ['a', 'b']
 */
export function trim(text?: string | null, characters?: string): string;
export function trim(text: string | null | undefined, key: PropertyKey, collection: object): string;
// Repeated, because `flow` and the like see only the last overload.
export function trim(text?: string | null, characters?: string): string;
export function trim(text?: unknown, characters?: unknown, collection?: unknown): string {
  const source = toText(text);
  return characters === undefined || collection ? source.trim() : trimCharacters(source, characters);
}
