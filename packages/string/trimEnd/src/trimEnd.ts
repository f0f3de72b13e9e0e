import { trimCharacters } from '@dashlet/characters';
import { toText } from '@dashlet/coerce';

/**
 * Strips white space, or any of the given characters, from the end of a text.
 *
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
