import { copyPattern } from '@dashlet/clone';
import { toMatcher } from '@dashlet/equal';

/**
 * Makes a function that tells whether an object contains everything that a pattern does.
 *
 * It applies the rules of `isMatch`. The pattern is copied, without its symbol keys, so later changes to it have
 * no effect.
 *
 * @example
 * const isOpenBug = matches({ open: true, labels: ['bug'] });
 * isOpenBug({ id: 1, open: true, labels: ['ui', 'bug'] }); // => true
 * isOpenBug({ id: 2, open: true, labels: [] }); // => false
 */
export function matches<Pattern, Value = unknown>(pattern: Pattern): (object: Value) => boolean {
  return toMatcher(copyPattern(pattern));
}
