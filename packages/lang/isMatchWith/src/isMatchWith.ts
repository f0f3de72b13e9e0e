import { matchesPattern, type CompareCustomizer } from '@dashlet/equal';

/**
 * Tells whether an object contains everything that a pattern does, with a function that may decide for any pair of values.
 *
 * The customizer is called with `(value, expected, key, parent, parentInPattern)`, parents first. Where it returns
 * `undefined`, the rules of `isMatch` apply. A key that the object lacks is a mismatch, whatever the customizer says.
 *
 * @example
 * const byRegExp = (value, expected) => (expected instanceof RegExp ? expected.test(value) : undefined);
 * isMatchWith({ method: 'GET', url: '/api/orders' }, { method: 'GET', url: /^.api/ }, byRegExp); // => true
 * isMatchWith({ method: 'GET' }, { url: /./ }, byRegExp); // => false
 */
export function isMatchWith(
  object: unknown,
  pattern: object | null | undefined,
  customizer?: CompareCustomizer,
): boolean {
  return matchesPattern(object, pattern, typeof customizer === 'function' ? customizer : undefined);
}
