import { upperFirstCharacter } from '@dashlet/characters';
import { plainWords } from '@dashlet/words';

/**
 * Joins the words of a text with spaces, and gives each a capital. The other letters keep their case, and accents
 * and punctuation are dropped. `titleCase` lowers the other letters and keeps accents.
 *
 * @param [text] Prose, or an identifier in any style. By default, empty.
 * @returns The words, each beginning with a capital, with one space between each and the next.
 * @see titleCase, capitalize, lowerCase
 * @keywords start case, key to label, humanize, camel case to words
 * @example
 * startCase('billing_address'); // => 'Billing Address'
 * startCase('userID'); // => 'User ID'
 */
export function startCase(text?: string | null): string {
  let joined = '';
  for (const word of plainWords(text)) joined += (joined && ' ') + upperFirstCharacter(word);
  return joined;
}
