import { toText } from '@dashlet/coerce';
import { removeAccents } from '@dashlet/words';

/**
 * Takes the accents off Latin letters. It spells the letters from U+00C0 to U+017F in ASCII and drops combining
 * marks; other letters, Vietnamese `ệ` among them, stay as they are.
 *
 * @param [text] Any text, in composed or decomposed form. By default, empty.
 * @returns The text with plain letters in place of accented ones.
 * @see words, kebabCase
 * @keywords remove accents, strip diacritics, to ascii, normalize for search
 * @example
 * deburr('São Tomé'); // => 'Sao Tome'
 * deburr('Łódź, Straße'); // => 'Lodz, Strasse'
 */
export function deburr(text?: string | null): string {
  return removeAccents(toText(text));
}
