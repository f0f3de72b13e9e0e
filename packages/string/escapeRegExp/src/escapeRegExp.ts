import { toText } from '@dashlet/coerce';

const SPECIAL = /[$()*+.?[\\\]^{|}]/g;

/**
 * Makes text match itself when used in a regular expression, by putting a backslash before each syntax character.
 * Hyphens are left alone, so the result is not for use inside `[…]`.
 *
 * @param [text] The characters to be matched literally. By default, empty.
 * @returns Source for `new RegExp`, alone or as part of a longer pattern.
 * @see escape, replace
 * @keywords escape regex, quote special characters, literal pattern, user input in regex
 * @example
 * escapeRegExp('$5.00 (net)'); // => '\\$5\\.00 \\(net\\)'
 * new RegExp(escapeRegExp('a.c')).test('abc'); // => false
 */
export function escapeRegExp(text?: string | null): string {
  const source = toText(text);
  let escaped = '';
  let copied = 0;
  SPECIAL.lastIndex = 0;
  while (SPECIAL.test(source)) {
    const index = SPECIAL.lastIndex - 1;
    escaped += source.slice(copied, index) + '\\';
    copied = index;
  }
  return escaped + source.slice(copied);
}
