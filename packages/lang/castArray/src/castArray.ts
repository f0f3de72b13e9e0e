/**
 * Wraps a value in an array, unless it is one already. With no argument at all, the array is empty.
 *
 * @param [value] One item, or an array of them. By default, there is none.
 * @returns The very same array, or a new one that holds the value.
 * @see toArray, concat, isArray
 * @keywords wrap in array, ensure array, one or many, arrify
 * @example
 * castArray('admin'); // => ['admin']
 * castArray(['admin', 'guest']); // => ['admin', 'guest']
 * castArray(undefined); // => [undefined]
 * castArray(); // => []
 */
export function castArray<T>(value?: T | readonly T[]): T[];
export function castArray(...values: unknown[]): unknown[] {
  if (values.length === 0) return [];
  const value = values[0];
  return Array.isArray(value) ? value : [value];
}
