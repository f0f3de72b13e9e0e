import { toInteger, toText } from '@dashlet/coerce';

/**
 * Tells whether a text ends with a given suffix. Case matters.
 *
 * @param [text] The string to look in. By default, empty.
 * @param [suffix] The characters to look for. A missing one is sought as the word `undefined`.
 * @param [position] The index that counts as the end of the text. By default, its length.
 * @returns Whether the suffix stands just before that index.
 * @see startsWith, includes, trimEnd
 * @keywords has suffix, check file extension, string ending
 * @example
 * endsWith('report.csv', '.csv'); // => true
 * endsWith('report.csv', 'port', 6); // => true
 */
export function endsWith(text?: string | null, suffix?: string, position?: number): boolean {
  // With nothing to convert, V8 can compile the comparison for a constant suffix.
  if (typeof text === 'string' && typeof suffix === 'string') {
    if (position === undefined) return text.endsWith(suffix);
    if (typeof position === 'number') return text.endsWith(suffix, position);
  }
  const source = toText(text);
  return source.endsWith(
    toText(suffix ?? String(suffix)),
    position === undefined ? source.length : toInteger(position),
  );
}
