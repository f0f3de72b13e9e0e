import { joinIfNested, toText } from '@dashlet/coerce';

/** Gets the match, its groups, its index and the whole text, and returns what to put in its place. */
// oxlint-disable-next-line typescript/no-explicit-any -- Their types depend on the pattern, so the caller states them.
export type Replacer = (match: string, ...details: any[]) => string;

/**
 * Replaces the first match of a pattern, or every match of a global one, as the string method of that name does.
 *
 * @param [text] The string to search. By default, empty.
 * @param [pattern] A regular expression, or a string to find as it is written.
 * @param [replacement] A string, in which `$1` and the like stand for groups, or a function of the match. If it is
 *   left out, nothing is replaced.
 * @returns The text after the replacement.
 * @see escapeRegExp, split, template
 * @keywords find and replace, substitute text, replace substring
 * @example
 * replace('2024-05-17', /-/g, '/'); // => '2024/05/17'
 * replace('3 apples', /\d+/, (count) => String(count * 2)); // => '6 apples'
 */
export function replace(
  text: string | null | undefined,
  pattern: string | RegExp,
  replacement: string | Replacer,
): string;
export function replace(text?: string | null, pattern?: string | RegExp): string;
export function replace(...args: unknown[]): string {
  const source = toText(args[0]);
  // The native method converts arguments of any other type itself.
  return args.length > 2
    ? source.replace(joinIfNested(args[1]) as string, joinIfNested(args[2]) as string)
    : source;
}
