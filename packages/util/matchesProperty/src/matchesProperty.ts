import { copyPattern } from '@dashlet/clone';
import { toPathMatcher } from '@dashlet/iteratee';
import type { Path } from '@dashlet/path';

/**
 * Makes a function that tells whether the value at a path of an object matches an expected one. Objects and lists
 * match in part, as in `isMatch`.
 *
 * @param path A key, a string such as `'a[0].b'`, or a list of keys.
 * @param expected What should be there. It is copied, so later changes to it have no effect. `undefined` matches only
 *   where the path exists.
 * @returns A function that takes an object, and gives `true` if it matches.
 * @see matches, property, isMatch
 * @keywords property equals, predicate by field, prop eq
 * @example
 * const goesToOslo = matchesProperty('to.city', 'Oslo');
 * goesToOslo({ to: { city: 'Oslo' } }); // => true
 * goesToOslo({}); // => false
 * matchesProperty('sizes', ['M'])({ sizes: ['S', 'M'] }); // => true
 */
export function matchesProperty<Expected, Value = unknown>(
  path: Path,
  expected: Expected,
): (object: Value) => boolean {
  return toPathMatcher(path, copyPattern(expected));
}
