import { upperFirstCharacter } from '@dashlet/characters';
import { plainWords } from '@dashlet/words';

/**
 * Joins the words of a text with spaces, and gives each a capital. The other letters keep their case, and accents
 * and punctuation are dropped. `titleCase` lowers the other letters and keeps accents.
 *
 * @example
 * startCase('billing_address'); // => 'Billing Address'
 * startCase('userID'); // => 'User ID'
 */
export function startCase(text?: string | null): string {
  let joined = '';
  for (const word of plainWords(text)) joined += (joined && ' ') + upperFirstCharacter(word);
  return joined;
}
