import { countCharacters, paddingOf } from '@dashlet/characters';
import { toInteger, toText } from '@dashlet/coerce';

/**
 * Brings a text up to a length by adding characters before it. An emoji counts as one character.
 *
 * @param [text] The string that comes last. By default, empty.
 * @param [length] How many characters the result should have. By default, 0.
 * @param [filler] What to add, repeated and cut to fit. By default, a space.
 * @returns The padded text, or the text as it is if it is long enough.
 * @see padEnd, pad, trimStart
 * @keywords left pad, leading zeros, zero fill, align right
 * @example
 * padStart('42', 5, '0'); // => '00042'
 * padStart('👍🏽', 3); // => '  👍🏽'
 */
export function padStart(text?: string | null, length?: number, filler?: string): string {
  const source = toText(text);
  const missing = toInteger(length) - countCharacters(source);
  return missing > 0 ? paddingOf(missing, filler) + source : source;
}
