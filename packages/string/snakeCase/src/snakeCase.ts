import { joinWords } from '@dashlet/words';

/**
 * Joins the words of a text with underscores, in lower case. Accents and punctuation are dropped.
 *
 * @param [text] Prose, or an identifier in any style. By default, empty.
 * @returns The words in lower case, with one underscore between each and the next.
 * @see camelCase, kebabCase, words
 * @keywords snake case, camel to snake, underscored, column name
 * @example
 * snakeCase('createdAt'); // => 'created_at'
 * snakeCase('Address line2'); // => 'address_line_2'
 */
export function snakeCase(text?: string | null): string {
  return joinWords(text, '_').toLowerCase();
}
