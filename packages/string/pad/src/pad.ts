import { countCharacters, paddingOf } from '@dashlet/characters';
import { toInteger, toText } from '@dashlet/coerce';

/**
 * Centres a text by adding characters on both sides. An odd one goes at the end, and an emoji counts as one character.
 *
 * @param [text] The string to put in the middle. By default, empty.
 * @param [length] How many characters the result should have. By default, 0.
 * @param [filler] What to add, repeated and cut to fit. By default, a space.
 * @returns The padded text, or the text as it is if it is long enough.
 * @see padStart, padEnd, trim
 * @keywords center text, pad both sides, fixed width
 * @example
 * pad('menu', 9, '*'); // => '**menu***'
 * pad('👍🏽', 3); // => ' 👍🏽 '
 */
export function pad(text?: string | null, length?: number, filler?: string): string {
  const source = toText(text);
  const half = (toInteger(length) - countCharacters(source)) / 2;
  if (half <= 0) return source;
  return paddingOf(Math.floor(half), filler) + source + paddingOf(Math.ceil(half), filler);
}
