import { hasLabel } from '@dashlet/tag';

/**
 * Tells whether a value is a WeakMap, from any realm.
 *
 * @example
 * isWeakMap(new WeakMap()); // => true
 * isWeakMap(new Map()); // => false
 */
// oxlint-disable-next-line typescript/no-explicit-any -- Only `any` matches every WeakMap, as `set` takes values too.
export function isWeakMap(value?: unknown): value is WeakMap<object, any> {
  return hasLabel(value, 'WeakMap');
}
