/**
 * Wraps a value in an array, unless it is one already. With no argument at all, the array is empty.
 *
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
