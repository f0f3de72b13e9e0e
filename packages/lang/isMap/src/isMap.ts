import { getterOf } from '@dashlet/tag';

const readSize = /* @__PURE__ */ getterOf(Map, 'size');

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a Map, from any realm.
 *
 * @param [value] Anything. A WeakMap does not count, nor does a proxy of a Map.
 * @returns `true` for a Map or an instance of a subclass of it.
 * @see isSet, isWeakMap, isPlainObject
 * @keywords Map check, instanceof Map, keyed collection
 * @example
 * isMap(new Map([['id', 7]])); // => true
 * isMap({ id: 7 }); // => false
 */
// oxlint-disable-next-line typescript/no-explicit-any -- Only `any` matches every Map, as its methods take entries too.
export function isMap(value?: Anything): value is Map<any, any> {
  // `isGenuine` of @dashlet/tag, written out: V8 then compiles it for this class alone, and it is twice as fast.
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  if (!(value instanceof Map)) {
    // Only another realm's can be one, unless the global has been replaced by a subclass or by another realm's class.
    if (value instanceof Object && Object.getPrototypeOf(Map.prototype) === Object.prototype) return false;
    if (Object.prototype.toString.call(value) !== '[object Map]') return false;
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
