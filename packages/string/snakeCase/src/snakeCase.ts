import { joinWords } from '@dashlet/words';

/**
 * Joins the words of a text with underscores, in lower case. Accents and punctuation are dropped.
 *
 * @example
 * snakeCase('createdAt'); // => 'created_at'
 * snakeCase('Address line2'); // => 'address_line_2'
 */
export function snakeCase(text?: string | null): string {
  return joinWords(text, '_').toLowerCase();
}
