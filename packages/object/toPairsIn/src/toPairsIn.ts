import {
  allKeysOf,
  entriesOf,
  isMapOrSet,
  listOf,
  type Concrete,
  type List,
  type PairOf,
} from '@dashlet/collection';

/**
 * Lists an object's own and inherited enumerable string keys as `[key, value]` pairs. A Map or a Set gives its
 * entries.
 *
 * @param [object] The object to list, with what its prototypes hold. By default, nothing, which has no pairs.
 * @returns A new array of pairs: own ones first, then inherited ones.
 * @see toPairs, keysIn
 * @keywords inherited entries, all key value pairs
 * @example
 * const defaults = { port: 80 };
 * toPairsIn(Object.assign(Object.create(defaults), { tls: true })); // => [['tls', true], ['port', 80]]
 */
export function toPairsIn<T>(object?: List<T> | Readonly<Record<string, T>>): [string, T][];
export function toPairsIn<O>(object: O & Concrete<NonNullable<O>>): PairOf<O>[];
export function toPairsIn<O>(object: O | null | undefined): (PairOf<O> & [string, O[keyof O]])[];
export function toPairsIn(object?: unknown): [unknown, unknown][] {
  if (isMapOrSet(object)) return entriesOf(object);
  return allKeysOf(object).map((key) => listOf(key, (object as Record<string, unknown>)[key]));
}
