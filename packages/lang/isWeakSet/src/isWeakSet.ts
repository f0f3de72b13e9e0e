import { hasLabel } from '@dashlet/tag';

/**
 * Tells whether a value is a WeakSet, from any realm.
 *
 * @example
 * isWeakSet(new WeakSet()); // => true
 * isWeakSet(new Set()); // => false
 */
export function isWeakSet(value?: unknown): value is WeakSet<object> {
  return hasLabel(value, 'WeakSet');
}
