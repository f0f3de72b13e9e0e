import { upperFirstCharacter } from '@dashlet/characters';
import { toText } from '@dashlet/coerce';

/**
 * Gives a text one capital, at its start, and puts all the rest in lower case.
 *
 * @param [text] A word or a sentence in any case. By default, empty.
 * @returns The text in lower case, but for its first character.
 * @see upperFirst, titleCase, startCase
 * @keywords sentence case, capital first letter, proper case
 * @example
 * capitalize('PAYMENT DUE'); // => 'Payment due'
 */
export function capitalize<T extends string>(
  text: T | undefined,
): string extends T ? string : Capitalize<Lowercase<T>>;
export function capitalize(text?: string | null): string;
export function capitalize(text?: unknown): string {
  return upperFirstCharacter(toText(text).toLowerCase());
}
