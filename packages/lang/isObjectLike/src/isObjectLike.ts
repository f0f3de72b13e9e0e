// As in @dashlet/tag, which this package would otherwise not need.
// oxlint-disable-next-line typescript/no-explicit-any -- Only `any` can be cast to an interface or a class.
type Castable<T> = [unknown, any][[T] extends [unknown] ? 0 : 1];

/**
 * Tells whether a value is an object other than a function.
 *
 * @param [value] Anything. Arrays and instances of classes count.
 * @returns `true` if `typeof` says `'object'` and the value is not `null`.
 * @see isObject, isPlainObject
 * @keywords non-null object, typeof object, object but not function
 * @example
 * isObjectLike(new Date()); // => true
 * isObjectLike(Date); // => false
 * isObjectLike(null); // => false
 */
export function isObjectLike<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, which this one would narrow to `never` on failing.
export function isObjectLike<T>(value?: T): value is Exclude<T, Function> & object & Castable<T>;
export function isObjectLike(value?: unknown): boolean {
  return typeof value === 'object' && value !== null;
}
