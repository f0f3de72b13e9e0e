import { isCallbackCall, type List } from '@dashlet/collection';
import { toIteratee, type Iteratee } from '@dashlet/iteratee';

/**
 * Lists the items that occur more than once, each one time.
 *
 * @param list The items to search for repeats. A missing list counts as empty.
 * @param [iteratee] A function that gets `(item, index, list)`, or a shorthand. Items for which it gives the same key
 *   count as the same. By default, an item is its own key.
 * @returns The second occurrence of each repeated item, in the order in which they come.
 * @see uniq, countBy, groupBy
 * @keywords find duplicates, repeated values, non-unique items
 * @example
 * duplicates(['a', 'b', 'b', 'a', 'b', 'c']); // => ['b', 'a']
 * duplicates([{ seat: 4, who: 'Ida' }, { seat: 4, who: 'Raj' }], 'seat'); // => [{ seat: 4, who: 'Raj' }]
 */
export function duplicates<T>(list: List<T>, iteratee?: Iteratee<T>): T[];
export function duplicates<T>(list: List<T>, iteratee?: unknown, guard?: unknown): T[] {
  const repeats: T[] = [];
  if (!list?.length) return repeats;
  const keyFor = toIteratee(guard && isCallbackCall(list, iteratee, guard) ? undefined : iteratee);
  const counts = new Map<unknown, number>();
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index];
    const key = keyFor(item, index, list);
    const earlier = counts.get(key) ?? 0;
    if (earlier === 1) repeats.push(item);
    if (earlier < 2) counts.set(key, earlier + 1);
  }
  return repeats;
}
