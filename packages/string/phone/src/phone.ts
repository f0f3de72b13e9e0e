import { toText } from '@dashlet/coerce';

/** The key that carries each letter, from A to Z. */
const KEYS = '22233344455566677778889999';

/**
 * Turns the letters of a phone word into the digits that share their keys. Only the letters A to Z, in either case,
 * are changed.
 *
 * @param [text] A telephone number that is partly spelled in letters. By default, empty.
 * @returns The number as it is dialled, with its punctuation kept.
 * @see replace, deburr
 * @keywords vanity number, keypad letters to digits, phoneword
 * @example
 * phone('555-TAXI'); // => '555-8294'
 */
export function phone(text?: string | null): string {
  // In base 36, the letters are the digits from 10 up.
  return toText(text).replace(/[a-z]/gi, (letter) => KEYS[Number.parseInt(letter, 36) - 10]);
}
