import { countCharacters, paddingOf } from '@dashlet/characters';
import { toInteger, toText } from '@dashlet/coerce';

/**
 * Centres a text in `length` characters, by adding spaces or `filler` on both sides. An odd one goes at the end.
 * An emoji counts as one character.
 *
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
