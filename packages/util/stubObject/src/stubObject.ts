/**
 * Makes a new empty object each time it is called.
 *
 * @example
 * await Promise.reject(new Error('no settings')).catch(stubObject); // => {}
 */
export function stubObject<T extends object = Record<string, unknown>>(): T {
  // The caller names the type that it will fill the object up to.
  return {} as T;
}
