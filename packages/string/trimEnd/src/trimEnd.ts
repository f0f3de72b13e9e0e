import { trimCharacters } from '@dashlet/characters';
import { toText } from '@dashlet/coerce';

/**
 * Strips white space, or any of the given characters, from the end of a text.
 *
 * @param [text] The string to tidy. By default, empty.
 * @param [characters] A string of the characters to strip, in any order. By default, white space.
 * @returns The text up to and including its last other character.
 * @see trim, trimStart, padEnd
 * @keywords remove trailing slash, rtrim, strip trailing whitespace, chomp
 * @example
 * trimEnd('  line\r\n'); // => '  line'
 * trimEnd('/docs//', '/'); // => '/docs'
 */
export function trimEnd(text?: string | null, characters?: string): string;
export function trimEnd(text: string | null | undefined, key: PropertyKey, collection: object): string;
// Repeated, because `flow` and the like see only the last overload.
export function trimEnd(text?: string | null, characters?: string): string;
export function trimEnd(text?: unknown, characters?: unknown, collection?: unknown): string {
  const source = toText(text);
  return characters === undefined || collection
    ? source.trimEnd()
    : trimCharacters(source, characters, 'end');
}
