import { toInteger, toText } from '@dashlet/coerce';

/**
 * Tells whether a text starts with a given prefix. Case matters.
 *
 * @param [text] The string to look in. By default, empty.
 * @param [prefix] The characters to look for. A missing one is sought as the word `undefined`.
 * @param [position] The index that counts as the start of the text. By default, 0.
 * @returns Whether the prefix stands at that index.
 * @see endsWith, includes, trimStart
 * @keywords has prefix, begins with, string beginning
 * @example
 * startsWith('/api/users', '/api'); // => true
 * startsWith('/api/users', 'users', 5); // => true
 */
export function startsWith(text?: string | null, prefix?: string, position?: number): boolean {
  // With nothing to convert, V8 can compile the comparison for a constant prefix.
  if (typeof text === 'string' && typeof prefix === 'string' && typeof (position ?? 0) === 'number')
    return text.startsWith(prefix, position ?? 0);
  const source = toText(text);
  const start = position == null ? 0 : toInteger(position);
  return source.startsWith(toText(prefix ?? String(prefix)), start);
}
