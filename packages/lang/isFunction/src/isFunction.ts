// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a function of any kind, classes and async generators included.
 *
 * @param [value] Anything. It is not called.
 * @returns `true` if `typeof` says `'function'`.
 * @see isNative, isObject, result
 * @keywords callable, callback check, is method
 * @example
 * isFunction(Math.abs); // => true
 * isFunction(async function* () {}); // => true
 * isFunction({ call() {} }); // => false
 */
// oxlint-disable-next-line typescript/no-explicit-any -- Only `any` matches every signature and can still be called.
export function isFunction(value?: Anything): value is (...args: any[]) => any {
  return typeof value === 'function';
}
