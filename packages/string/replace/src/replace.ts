import { joinIfNested, toText } from '@dashlet/coerce';

/** Gets the match, its groups, its index and the whole text, and returns what to put in its place. */
// oxlint-disable-next-line typescript/no-explicit-any -- Their types depend on the pattern, so the caller states them.
export type Replacer = (match: string, ...details: any[]) => string;

/**
 * Replaces the first match of a pattern, or every match of a global one. It is the string method of that name,
 * with a missing text counting as empty.
 *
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
