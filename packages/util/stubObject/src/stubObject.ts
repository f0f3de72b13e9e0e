/**
 * Makes a new empty object each time it is called.
 *
 * @returns A plain object that no other call shares.
 * @see stubArray, constant, times
 * @keywords empty object function, default options
 * @example
 * await Promise.reject(new Error('no settings')).catch(stubObject); // => {}
 */
// oxlint-disable-next-line typescript/no-explicit-any -- Callers fill it as they see fit.
export function stubObject<T extends object = any>(): T {
  // The caller names the type that it will fill the object up to.
  return {} as T;
}
