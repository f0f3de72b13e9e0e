import { toTitleWord } from '@dashlet/characters';
import { toText } from '@dashlet/coerce';

/** What comes just before a break inside an identifier: in `aB`, `ABc`, `a1`, and `1a` unless it is an ordinal. */
const BEFORE_BREAK =
  /\p{Ll}\p{M}*(?=\p{Lu})|\p{Lu}\p{M}*(?=\p{Lu}\p{M}*\p{Ll})|\p{L}\p{M}*(?=\p{N})|\p{N}(?=\p{L})(?!(?:st|nd|rd|th)(?!\p{Ll})|(?:ST|ND|RD|TH)(?!\p{Lu}))/gu;

/**
 * Letters and digits with the apostrophes that touch them, or a run of emoji. ES2018 has no `Extended_Pictographic`, so
 * the emoji are `Emoji` less its ASCII, and the block in which those newer than the engine appear.
 */
const WORD =
  /['’]?[\p{L}\p{N}][\p{L}\p{N}\p{M}'’\u200c-\u200d]*|(?:(?![#*\d])[\p{Emoji}\u{1fa70}-\u{1faff}][\p{M}\u200d]*)+/gu;

/**
 * Joins the words of a text with spaces, each as a capital followed by small letters. It works in any script, and
 * keeps accents, apostrophes and emoji. Other punctuation is dropped.
 *
 * @param [text] Prose or an identifier, in any script. By default, empty.
 * @returns The capitalised words, with one space between each and the next.
 * @see startCase, capitalize, words
 * @keywords title case, heading, capitalize each word
 * @example
 * titleCase('ORDER_NOT_FOUND'); // => 'Order Not Found'
 * titleCase("the café isn't open"); // => "The Café Isn't Open"
 * titleCase('новыйЗаказ'); // => 'Новый Заказ'
 */
export function titleCase(text?: string | null): string {
  const words = toText(text).replace(BEFORE_BREAK, '$& ').match(WORD) ?? [];
  return words.map(toTitleWord).join(' ');
}
