import { areEqual, type CompareCustomizer } from '@dashlet/equal';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether two values have the same contents, with a function that may decide for any pair within them.
 *
 * The customizer is called with the two values, and then with `(value, other, key, parent, otherParent)` for each
 * pair of children, parents first. Where it returns `undefined`, the rules of `isEqual` apply.
 *
 * @param value One of the two values. The customizer gets its parts first.
 * @param other The value to compare it with.
 * @param [customizer] Gives something truthy to call a pair equal, `undefined` to leave it to the usual rules, and
 *   any other falsy value to call it unequal. By default, the usual rules decide every pair.
 * @returns `true` if every pair is found equal.
 * @see isEqual, isMatchWith
 * @keywords custom deep equal, compare with tolerance, ignore fields when comparing, custom comparator
 * @example
 * const nearly = (a, b) => (typeof a === 'number' ? Math.abs(a - b) < 0.001 : undefined);
 * isEqualWith({ total: 0.1 + 0.2 }, { total: 0.3 }, nearly); // => true
 * isEqualWith({ total: 0.3, paid: true }, { total: 0.3, paid: false }, nearly); // => false
 */
export function isEqualWith(value: Anything, other: Anything, customizer?: CompareCustomizer): boolean {
  return areEqual(value, other, typeof customizer === 'function' ? customizer : undefined);
}
