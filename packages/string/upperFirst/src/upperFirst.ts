import { upperFirstCharacter } from '@dashlet/characters';
import { toText } from '@dashlet/coerce';

/**
 * Puts the first character in upper case, and leaves the rest alone.
 *
 * @param [text] The string whose opening character changes. By default, empty.
 * @returns The text, beginning with a capital if it begins with a letter.
 * @see capitalize, lowerFirst, pascalCase
 * @keywords uppercase first letter, ucfirst, capitalize first letter only
 * @example
 * upperFirst('onClick'); // => 'OnClick'
 */
export function upperFirst<T extends string>(text: T): Capitalize<T>;
export function upperFirst<T extends string>(text: T | undefined): string extends T ? string : Capitalize<T>;
export function upperFirst(text?: string | null): string;
export function upperFirst(text?: unknown): string {
  return upperFirstCharacter(toText(text));
}
