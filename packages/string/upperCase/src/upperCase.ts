import { joinWords } from '@dashlet/words';

/**
 * Joins the words of a text with spaces, in upper case. Accents and punctuation are dropped; `toUpper` keeps them.
 *
 * @example
 * upperCase('out-of-stock'); // => 'OUT OF STOCK'
 * upperCase('dueDate'); // => 'DUE DATE'
 */
export function upperCase(text?: string | null): string {
  return joinWords(text, ' ').toUpperCase();
}
