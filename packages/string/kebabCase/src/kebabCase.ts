import { joinWords } from '@dashlet/words';

/**
 * Joins the words of a text with hyphens, in lower case. Accents and punctuation are dropped.
 *
 * @param [text] Prose, or an identifier in any style. By default, empty.
 * @returns The words in lower case, with one hyphen between each and the next.
 * @see snakeCase, camelCase, words
 * @keywords kebab case, dash case, hyphenate, css class name
 * @example
 * kebabCase('borderTopWidth'); // => 'border-top-width'
 * kebabCase("What's new in Málaga?"); // => 'whats-new-in-malaga'
 */
export function kebabCase(text?: string | null): string {
  return joinWords(text, '-').toLowerCase();
}
