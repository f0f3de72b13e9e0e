/**
 * Tells whether a value is an object other than a function.
 *
 * @example
 * isObjectLike(new Date()); // => true
 * isObjectLike(Date); // => false
 * isObjectLike(null); // => false
 */
export function isObjectLike<T>(value: 0 extends 1 & T ? T : never): boolean;
// The overload above takes `any` alone, which this one would narrow to `never` on failing.
export function isObjectLike<T>(value?: T): value is Exclude<T, Function> & object;
export function isObjectLike(value?: unknown): boolean {
  return typeof value === 'object' && value !== null;
}
