import type { List } from '@dashlet/collection';
import { sliceOf, toOffset } from '@dashlet/list';

/**
 * Splits a list into the items before an index and the rest. A negative index counts from the end.
 *
 * @example
 * splitAt(['mon', 'tue', 'wed'], 1); // => [['mon'], ['tue', 'wed']]
 * splitAt(['mon', 'tue', 'wed'], -1); // => [['mon', 'tue'], ['wed']]
 */
export function splitAt<T>(list: List<T>, index: number): [before: T[], rest: T[]] {
  if (!list?.length) return [[], []];
  const cut = toOffset(index, list.length);
  return [sliceOf(list, 0, cut), sliceOf(list, cut, list.length)];
}
