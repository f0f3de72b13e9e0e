import { haveEqualContents } from '@dashlet/equal';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether two values have the same contents, at any depth.
 *
 * Objects must be of one class and agree in their own enumerable properties, symbols included. Arrays, typed arrays,
 * buffers, dates, errors, regular expressions, boxed primitives, URLs and Temporal values compare by value. In Sets
 * and Maps order is ignored, also that of the arrays and entries within them. NaN equals NaN, and 0 equals -0.
 * Functions and other built-in objects equal only themselves. A chain is equal to its result.
 *
 * @param value One of the two values. It may be circular, and may share its children.
 * @param other The value to compare it with.
 * @returns `true` if no difference is found at any level.
 * @see isEqualWith, isMatch, eq, cloneDeep
 * @keywords deep equal, deep compare, compare objects, compare arrays, same contents
 * @example
 * isEqual({ tags: ['new'], at: new Date(0) }, { at: new Date(0), tags: ['new'] }); // => true
 * isEqual(new Set([1, 2]), new Set([2, 1])); // => true
 * isEqual({ note: undefined }, {}); // => false
 */
export function isEqual(value: Anything, other: Anything): boolean {
  return haveEqualContents(value, other);
}
