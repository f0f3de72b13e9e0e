import { toText } from '@dashlet/coerce';
import { removeAccents } from '@dashlet/words';

/**
 * Takes the accents off Latin letters. It spells the letters from U+00C0 to U+017F in ASCII and drops combining
 * marks; other letters, Vietnamese `ệ` among them, stay as they are.
 *
 * @example
 * deburr('São Tomé'); // => 'Sao Tome'
 * deburr('Łódź, Straße'); // => 'Lodz, Strasse'
 */
export function deburr(text?: string | null): string {
  return removeAccents(toText(text));
}
