import { toText } from '@dashlet/coerce';

/** The key that carries each letter, from A to Z. */
const KEYS = '22233344455566677778889999';

/**
 * Turns the letters of a phone word into the digits that share their keys. All but A to Z stays as it is.
 *
 * @example
 * phone('555-TAXI'); // => '555-8294'
 */
export function phone(text?: string | null): string {
  // In base 36, the letters are the digits from 10 up.
  return toText(text).replace(/[a-z]/gi, (letter) => KEYS[Number.parseInt(letter, 36) - 10]);
}
