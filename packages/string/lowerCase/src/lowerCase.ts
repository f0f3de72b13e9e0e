import { joinWords } from '@dashlet/words';

/**
 * Joins the words of a text with spaces, in lower case. Accents and punctuation are dropped; `toLower` keeps them.
 *
 * @param [text] Prose, or an identifier in any style. By default, empty.
 * @returns The words in lower case, with one space between each and the next.
 * @see toLower, upperCase, startCase
 * @keywords identifier to words, space separated lower case, humanize
 * @example
 * lowerCase('ORDER_NOT_FOUND'); // => 'order not found'
 * lowerCase('dueDate'); // => 'due date'
 */
export function lowerCase(text?: string | null): string {
  return joinWords(text, ' ').toLowerCase();
}
