import { joinWords } from '@dashlet/words';

/**
 * Joins the words of a text with hyphens, in lower case. Accents and punctuation are dropped.
 *
 * @example
 * kebabCase('borderTopWidth'); // => 'border-top-width'
 * kebabCase("What's new in Málaga?"); // => 'whats-new-in-malaga'
 */
export function kebabCase(text?: string | null): string {
  return joinWords(text, '-').toLowerCase();
}
