import type { List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { isList } from '@dashlet/list';
import { exclusive, exclusiveByPairs, popOption, subtract, uniqueBy } from '@dashlet/sets';

/** Up to this many lists, a callback sees the calls that lodash makes, which grow with the square of their number. */
const MOST_PAIRED_LISTS = 8;

/**
 * Lists the items whose keys exactly one of the lists has. The iteratee that gives the key comes last.
 *
 * A lone list only loses its identical items: the iteratee is not used.
 *
 * @example
 * xorBy(['Ann', 'Bo'], ['ANN', 'Cy'], (name) => name.toLowerCase()); // => ['Bo', 'Cy']
 * xorBy([{ id: 1 }], [{ id: 1 }, { id: 2 }], 'id'); // => [{ id: 2 }]
 */
export function xorBy<T>(...args: [...lists: List<T>[], iteratee: ValueIteratee<T>]): T[];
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
