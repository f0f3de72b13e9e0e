import { flattenOnce } from '@dashlet/list';

/**
 * Joins arrays and single values into a new array. Arrays are spread one level.
 *
 * @example
 * concat(['git'], 'log', ['-n', '3']); // => ['git', 'log', '-n', '3']
 */
export function concat<T>(...parts: (T | readonly T[])[]): T[] {
  // In first place only a true array is spread, not `arguments` or a marked object.
  if (parts.length > 0 && !Array.isArray(parts[0])) parts[0] = [parts[0] as T];
  return flattenOnce(parts) as T[];
}
