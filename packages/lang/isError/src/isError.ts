import { isObjectLike, isPlainObject, tagOf } from '@dashlet/tag';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is an error from any realm, or an instance of some class with a string `name` and `message`.
 *
 * @param [value] Anything, such as what a `catch` clause was given.
 * @returns `true` for an error or a DOMException, and `false` for an object literal with the same fields.
 * @see attempt, isPlainObject
 * @keywords exception check, instanceof Error, caught value
 * @example
 * isError(new RangeError('too far')); // => true
 * isError({ name: 'RangeError', message: 'too far' }); // => false
 */
export function isError(value?: Anything): value is Error {
  if (!isObjectLike(value)) return false;
  const tag = tagOf(value);
  if (tag === '[object Error]' || tag === '[object DOMException]') return true;
  const error: Partial<Error> = value;
  return typeof error.message === 'string' && typeof error.name === 'string' && !isPlainObject(value);
}
