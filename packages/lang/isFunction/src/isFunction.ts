/**
 * Tells whether a value is a function of any kind, classes and async generators included.
 *
 * @example
 * isFunction(Math.abs); // => true
 * isFunction(async function* () {}); // => true
 * isFunction({ call() {} }); // => false
 */
// oxlint-disable-next-line typescript/no-explicit-any -- Only `any` matches every signature and can still be called.
export function isFunction(value?: unknown): value is (...args: any[]) => any {
  return typeof value === 'function';
}
