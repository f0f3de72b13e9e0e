import { toTitleWord } from '@dashlet/characters';
import { readText } from '@dashlet/check';

/** Letters and digits, with their marks and the apostrophes among them. */
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}'’\u200c-\u200d]*/gu;

/**
 * Writes each word of a text as a capital followed by small letters, and leaves all between the words as it is.
 *
 * It works in any script, and keeps accents. A word starts after a hyphen or other punctuation, but not after an
 * apostrophe within a word.
 *
 * @param text A name or a heading. Missing text counts as empty.
 * @returns The same text, with only the case of its letters changed.
 * @see titleCase, capitalize, startCase
 * @keywords capitalize each word, proper case, title case with punctuation, ucwords
 * @example
 * capitalizeWords("jean-luc's café, PARIS!"); // => "Jean-Luc's Café, Paris!"
 */
export function capitalizeWords(text?: string | null): string {
  return readText(text).replace(WORD, toTitleWord);
}
