import { copyPattern } from '@dashlet/clone';
import { toPathMatcher } from '@dashlet/iteratee';
import type { Path } from '@dashlet/path';

/**
 * Makes a function that tells whether the value at a path of an object matches an expected one.
 *
 * Objects and lists match in part, as in `isMatch`, and `undefined` matches only where the path exists. The expected
 * value is copied, so later changes to it have no effect.
 *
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
