import { isGenuine } from '@dashlet/tag';

const readSize = (value: object): unknown => Reflect.get(Set.prototype, 'size', value);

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
export function isSet(value?: unknown): value is Set<any> {
  return isGenuine(value, Set, '[object Set]', readSize);
}
