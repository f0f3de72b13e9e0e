/**
 * Tells whether a value is neither `null` nor `undefined`.
 *
 * As the test of a filter, it takes both out of the items' type, and keeps 0, `''` and `false`.
 *
 * @param value Anything that may be missing.
 * @returns `true` if there is a value, however falsy.
 * @see isNil, compact, invariant
 * @keywords not null, is defined, non-nullish, filter out null and undefined
 * @example
 * [0, null, '', undefined].filter(isNotNil); // => [0, '']
 */
export function isNotNil<T>(value: T): value is NonNullable<T> {
  return value != null;
}
