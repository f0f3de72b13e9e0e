import { countCharacters, paddingOf } from '@dashlet/characters';
import { toInteger, toText } from '@dashlet/coerce';

/**
 * Brings a text up to `length` characters, by adding spaces or `filler` after it. An emoji counts as one character.
 *
 * @example
 * padEnd('Total', 10, ' .'); // => 'Total . . '
 * padEnd('👍🏽', 3); // => '👍🏽  '
 */
export function padEnd(text?: string | null, length?: number, filler?: string): string {
  const source = toText(text);
  const missing = toInteger(length) - countCharacters(source);
  return missing > 0 ? source + paddingOf(missing, filler) : source;
}
