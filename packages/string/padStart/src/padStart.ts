import { countCharacters, paddingOf } from '@dashlet/characters';
import { toInteger, toText } from '@dashlet/coerce';

/**
 * Brings a text up to `length` characters, by adding spaces or `filler` before it. An emoji counts as one character.
 *
 * @example
 * padStart('42', 5, '0'); // => '00042'
 * padStart('👍🏽', 3); // => '  👍🏽'
 */
export function padStart(text?: string | null, length?: number, filler?: string): string {
  const source = toText(text);
  const missing = toInteger(length) - countCharacters(source);
  return missing > 0 ? paddingOf(missing, filler) + source : source;
}
