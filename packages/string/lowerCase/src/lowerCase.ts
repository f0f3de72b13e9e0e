import { joinWords } from '@dashlet/words';

/**
 * Joins the words of a text with spaces, in lower case. Accents and punctuation are dropped; `toLower` keeps them.
 *
 * @example
 * lowerCase('ORDER_NOT_FOUND'); // => 'order not found'
 * lowerCase('dueDate'); // => 'due date'
 */
export function lowerCase(text?: string | null): string {
  return joinWords(text, ' ').toLowerCase();
}
