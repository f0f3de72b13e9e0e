import type { List } from '@dashlet/collection';
import { sliceOf, toOffset } from '@dashlet/list';

/**
 * Splits a list into the items before an index and the rest.
 *
 * @param list The items to divide. A missing list counts as empty.
 * @param index Where the second part begins. A negative index counts from the end.
 * @returns Two new arrays, either of which may be empty.
 * @see chunk, partition, take, drop
 * @keywords split array in two, cut at index, divide list
 * @example
 * splitAt(['mon', 'tue', 'wed'], 1); // => [['mon'], ['tue', 'wed']]
 * splitAt(['mon', 'tue', 'wed'], -1); // => [['mon', 'tue'], ['wed']]
 */
export function splitAt<T>(list: List<T>, index: number): [before: T[], rest: T[]] {
  if (!list?.length) return [[], []];
  const cut = toOffset(index, list.length);
  return [sliceOf(list, 0, cut), sliceOf(list, cut, list.length)];
}
