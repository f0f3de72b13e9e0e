import { matchesPattern, type CompareCustomizer } from '@dashlet/equal';

/**
 * Tells whether an object contains everything that a pattern does, with a function that may decide for any pair of values.
 *
 * The customizer is called with `(value, expected, key, parent, parentInPattern)`, parents first. Where it returns
 * `undefined`, the rules of `isMatch` apply. A key that the object lacks is a mismatch, whatever the customizer says.
 *
 * @param object The data to look in. It may be missing.
 * @param pattern The properties that it must have. They may hold things that only the customizer understands.
 * @param [customizer] Gives something truthy for a match, `undefined` to leave the pair to the usual rules, and any
 *   other falsy value for a mismatch. By default, the usual rules decide every pair.
 * @returns `true` if every part of the pattern is matched.
 * @see isMatch, isEqualWith, conformsTo
 * @keywords custom partial match, match with regex, wildcard match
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
