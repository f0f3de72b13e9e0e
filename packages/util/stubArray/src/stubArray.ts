/**
 * Makes a new empty array each time it is called.
 *
 * @returns An array that no other call shares.
 * @see stubObject, constant, times
 * @keywords empty array function, default list
 * @example
 * Array.from({ length: 2 }, stubArray); // => [[], []]
 */
// oxlint-disable-next-line typescript/no-explicit-any -- Callers fill it as they see fit.
export function stubArray<T = any>(): T[] {
  return [];
}
