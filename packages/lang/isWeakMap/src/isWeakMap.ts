import { hasLabel } from '@dashlet/tag';

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a WeakMap, from any realm.
 *
 * @param [value] Anything. It is judged by the name that its class gives itself.
 * @returns `true` for a WeakMap, and `false` for a Map.
 * @see isMap, isWeakSet
 * @keywords weak collection, instanceof WeakMap
 * @example
 * isWeakMap(new WeakMap()); // => true
 * isWeakMap(new Map()); // => false
 */
// oxlint-disable-next-line typescript/no-explicit-any -- Only `any` matches every WeakMap, as `set` takes values too.
export function isWeakMap(value?: Anything): value is WeakMap<object, any> {
  return hasLabel(value, 'WeakMap');
}
