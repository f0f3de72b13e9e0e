import { hasLabel } from '@dashlet/tag';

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
export function isWeakSet(value?: unknown): value is WeakSet<object> {
  return hasLabel(value, 'WeakSet');
}
