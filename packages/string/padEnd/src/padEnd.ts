import { countCharacters, paddingOf } from '@dashlet/characters';
import { toInteger, toText } from '@dashlet/coerce';

/**
 * Brings a text up to a length by adding characters after it. An emoji counts as one character.
 *
 * @param [text] The string that comes first. By default, empty.
 * @param [length] How many characters the result should have. By default, 0.
 * @param [filler] What to add, repeated and cut to fit. By default, a space.
 * @returns The padded text, or the text as it is if it is long enough.
 * @see padStart, pad, trimEnd
 * @keywords right pad, align left, trailing spaces, table column
 * @example
 * padEnd('Total', 10, ' .'); // => 'Total . . '
 * padEnd('👍🏽', 3); // => '👍🏽  '
 */
export function padEnd(text?: string | null, length?: number, filler?: string): string {
  const source = toText(text);
  const missing = toInteger(length) - countCharacters(source);
  return missing > 0 ? source + paddingOf(missing, filler) : source;
}
