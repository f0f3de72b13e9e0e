import { readText } from '@dashlet/check';
import { joinWords } from '@dashlet/words';

/**
 * Joins the words of a text with underscores, in capitals. Accents and punctuation are dropped.
 *
 * @param text Prose or an identifier in any case. Missing text counts as empty.
 * @returns The words as the name of a constant.
 * @see snakeCase, upperCase, sentenceCase
 * @keywords screaming snake case, upper snake case, environment variable name, macro case
 * @example
 * constantCase('maxRetryCount'); // => 'MAX_RETRY_COUNT'
 * constantCase('content-type'); // => 'CONTENT_TYPE'
 */
export function constantCase(text?: string | null): string {
  return joinWords(readText(text), '_').toUpperCase();
}
