import { isGenuine } from '@dashlet/tag';

const readSize = (value: object): unknown => Reflect.get(Map.prototype, 'size', value);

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
export function isMap(value?: unknown): value is Map<any, any> {
  return isGenuine(value, Map, '[object Map]', readSize);
}
