import { hasLabel } from '@dashlet/tag';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a WeakSet, from any realm.
 *
 * @param [value] Anything. It is judged by the name that its class gives itself.
 * @returns `true` for a WeakSet, and `false` for a Set.
 * @see isSet, isWeakMap
 * @keywords weak collection, instanceof WeakSet
 * @example
 * isWeakSet(new WeakSet()); // => true
 * isWeakSet(new Set()); // => false
 */
export function isWeakSet(value?: Anything): value is WeakSet<object> {
  return hasLabel(value, 'WeakSet');
}
