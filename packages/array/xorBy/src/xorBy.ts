import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { isList } from '@dashlet/list';
import { exclusive, exclusiveByPairs, popOption, subtract, uniqueBy } from '@dashlet/sets';

/** Up to this many lists, a callback sees the calls that lodash makes, which grow with the square of their number. */
const MOST_PAIRED_LISTS = 8;

/**
 * Lists the items whose keys exactly one of the lists has.
 *
 * @param lists The lists to compare. A lone list only loses its identical items: the iteratee is not used.
 * @param [iteratee] A function of one item, or a shorthand, that gives the key. By default, an item is its own key.
 * @returns A new array with the first item for each unshared key.
 * @see xor, xorWith, differenceBy
 * @keywords symmetric difference by key, toggle record by id, added or removed records
 * @example
 * xorBy(['Ann', 'Bo'], ['ANN', 'Cy'], (name) => name.toLowerCase()); // => ['Bo', 'Cy']
 * xorBy([{ id: 1 }], [{ id: 1 }, { id: 2 }], 'id'); // => [{ id: 2 }]
 */
export function xorBy<T>(...lists: [...lists: List<T>[], iteratee: ValueIteratee<T>]): T[];
export function xorBy<T>(first: List<T>, second: List<T>, iteratee: ValueIteratee<T>): T[];
export function xorBy<T>(...lists: List<T>[]): T[];
export function xorBy(...args: unknown[]): unknown[] {
  const iteratee = popOption(args);
  const lists = args.filter(isList);
  if (lists.length < 2) return exclusive(lists);
  const keyOf = toIteratee(iteratee);
  if (typeof iteratee !== 'function' || lists.length > MOST_PAIRED_LISTS) return exclusive(lists, keyOf);
  const remainders = exclusiveByPairs(lists, (list, other) => subtract(list, other, keyOf));
  return uniqueBy(remainders, keyOf);
}
