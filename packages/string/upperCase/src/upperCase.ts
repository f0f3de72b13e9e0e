import { joinWords } from '@dashlet/words';

/**
 * Joins the words of a text with spaces, in upper case. Accents and punctuation are dropped; `toUpper` keeps them.
 *
 * @param [text] Prose, or an identifier in any style. By default, empty.
 * @returns The words in capitals, with one space between each and the next.
 * @see toUpper, lowerCase, startCase
 * @keywords identifier to capital words, space separated upper case, badge label
 * @example
 * upperCase('out-of-stock'); // => 'OUT OF STOCK'
 * upperCase('dueDate'); // => 'DUE DATE'
 */
export function upperCase(text?: string | null): string {
  return joinWords(text, ' ').toUpperCase();
}
