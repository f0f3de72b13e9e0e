import { getterOf } from '@dashlet/tag';

const readSize = /* @__PURE__ */ getterOf(Set, 'size');

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a Set, from any realm.
 *
 * @param [value] Anything. A WeakSet does not count, nor does a proxy of a Set.
 * @returns `true` for a Set or an instance of a subclass of it.
 * @see isMap, isWeakSet, isArray
 * @keywords Set check, instanceof Set, unique collection
 * @example
 * isSet(new Set(['red'])); // => true
 * isSet(['red']); // => false
 */
// oxlint-disable-next-line typescript/no-explicit-any -- Only `any` matches every Set, as its methods take items too.
export function isSet(value?: Anything): value is Set<any> {
  // `isGenuine` of @dashlet/tag, written out: V8 then compiles it for this class alone, and it is twice as fast.
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  if (!(value instanceof Set)) {
    // Only another realm's can be one, unless the global has been replaced by a subclass or by another realm's class.
    if (value instanceof Object && Object.getPrototypeOf(Set.prototype) === Object.prototype) return false;
    if (Object.prototype.toString.call(value) !== '[object Set]') return false;
  }
  try {
    // The question shows V8 the value's shape, without which it does not inline the call.
    void ('size' in value);
    readSize.call(value);
    return true;
  } catch {
    return false;
  }
}
