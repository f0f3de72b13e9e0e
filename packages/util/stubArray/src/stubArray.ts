/**
 * Makes a new empty array each time it is called.
 *
 * @example
 * Array.from({ length: 2 }, stubArray); // => [[], []]
 */
export function stubArray<T = unknown>(): T[] {
  return [];
}
