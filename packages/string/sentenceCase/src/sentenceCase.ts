import { upperFirstCharacter } from '@dashlet/characters';
import { readText } from '@dashlet/check';
import { joinWords } from '@dashlet/words';

/**
 * Joins the words of a text with spaces, in small letters after one opening capital. Accents and punctuation are dropped.
 *
 * It is for turning identifiers into labels. For prose, whose accents and punctuation should stay, use `capitalize`.
 *
 * @param text An identifier in any case. Missing text counts as empty.
 * @returns The words as a label.
 * @see lowerCase, titleCase, capitalize
 * @keywords humanize, field name to label, camel case to sentence
 * @example
 * sentenceCase('billingAddress'); // => 'Billing address'
 * sentenceCase('ORDER_NOT_FOUND'); // => 'Order not found'
 */
export function sentenceCase(text?: string | null): string {
  return upperFirstCharacter(joinWords(readText(text), ' ').toLowerCase());
}
