import { flattenOnce } from '@dashlet/list';

/**
 * Joins arrays and single values into a new array.
 *
 * @param parts Arrays, whose items are added, and other values, which are added as they are. An array within an array
 *   stays whole.
 * @returns One array of everything, in the order given.
 * @see flatten, union
 * @keywords append, combine arrays, merge arrays, join arrays
 * @example
 * concat(['git'], 'log', ['-n', '3']); // => ['git', 'log', '-n', '3']
 */
export function concat<T>(...parts: (T | readonly T[])[]): T[] {
  // In first place only a true array is spread, not `arguments` or a marked object.
  if (parts.length > 0 && !Array.isArray(parts[0])) parts[0] = [parts[0] as T];
  return flattenOnce(parts) as T[];
}
