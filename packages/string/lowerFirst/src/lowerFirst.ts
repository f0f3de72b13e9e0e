import { lowerFirstCharacter } from '@dashlet/characters';
import { toText } from '@dashlet/coerce';

/**
 * Puts the first character in lower case, and leaves the rest alone.
 *
 * @param [text] The string whose opening character changes. By default, empty.
 * @returns The text, beginning with a small letter if it begins with a letter.
 * @see upperFirst, camelCase, toLower
 * @keywords uncapitalize, decapitalize, lowercase first letter
 * @example
 * lowerFirst('UserService'); // => 'userService'
 */
export function lowerFirst<T extends string>(text: T): Uncapitalize<T>;
export function lowerFirst<T extends string>(
  text: T | undefined,
): string extends T ? string : Uncapitalize<T>;
export function lowerFirst(text?: string | null): string;
export function lowerFirst(text?: unknown): string {
  return lowerFirstCharacter(toText(text));
}
