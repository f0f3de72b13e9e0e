import { isGenuine } from '@dashlet/tag';

const lookUp = (value: object): boolean => Map.prototype.has.call(value, 0);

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
  return isGenuine(value, Map, '[object Map]', lookUp);
}
