import { isGenuine } from '@dashlet/tag';

const lookUp = (value: object): boolean => Set.prototype.has.call(value, 0);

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
  return isGenuine(value, Set, '[object Set]', lookUp);
}
