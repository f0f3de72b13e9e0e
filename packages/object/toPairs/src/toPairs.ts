import {
  entriesOf,
  isMapOrSet,
  keysOf,
  listOf,
  type Concrete,
  type List,
  type PairOf,
} from '@dashlet/collection';

/**
 * Lists an object's own enumerable string keys as `[key, value]` pairs. A Map or a Set gives its entries.
 *
 * @param [object] The object, Map or Set to list. By default, nothing, which has no pairs.
 * @returns A new array of pairs, in the order of the keys.
 * @see fromPairs, toPairsIn, keys, values
 * @keywords object to array, key value pairs, entries
 * @example
 * toPairs({ host: 'localhost', port: 80 }); // => [['host', 'localhost'], ['port', 80]]
 * toPairs(new Map([[404, 'Not Found']])); // => [[404, 'Not Found']]
 */
export function toPairs<T>(object?: List<T> | Readonly<Record<string, T>>): [string, T][];
export function toPairs<O>(object: O & Concrete<NonNullable<O>>): PairOf<O>[];
export function toPairs<O>(object: O | null | undefined): (PairOf<O> & [string, O[keyof O]])[];
export function toPairs(object?: unknown): [unknown, unknown][] {
  if (isMapOrSet(object)) return entriesOf(object);
  return keysOf(object).map((key) => listOf(key, (object as Record<string, unknown>)[key]));
}
