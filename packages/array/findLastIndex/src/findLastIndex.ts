import { joinIfNested, toInteger } from '@dashlet/coerce';
import type { List } from '@dashlet/collection';
import { toIteratee, type ListCallback, type OrShorthand } from '@dashlet/iteratee';
import type { Loose } from '@dashlet/path';

/**
 * Finds the index of the last item that passes a test.
 *
 * @param list The items to search, from the end backwards.
 * @param [test] A function that gets `(item, index, list)`, or a shorthand. By default, truthy items pass.
 * @param [from] The index at which the search starts. A negative one counts from the end. By default, the last.
 * @returns The index, or -1 if no item passes.
 * @see findLast, findIndex, lastIndexOf
 * @keywords position of last match, search backwards, last index where
 * @example
 * findLastIndex([12, 40, 55, 8], (age) => age > 30); // => 2
 * findLastIndex([{ ok: true }, { ok: true }], 'ok', 0); // => 0
 */
export function findLastIndex<T = Loose, P extends string = string>(
  list: List<T>,
  test?: OrShorthand<ListCallback<T>, T, P>,
  from?: number,
): number;
export function findLastIndex(list: List<unknown>, test?: unknown, from?: number): number {
  if (!list?.length) return -1;
  if (typeof test !== 'function') return findLastIndex(list, toIteratee(test), from);
  const { length } = list;
  let start = length - 1;
  if (from !== undefined) {
    // The sign is read before rounding, as in lodash, so -0.5 starts one past the end.
    start = Math.max(
      (joinIfNested(from) as number) < 0 ? length + toInteger(from) : Math.min(toInteger(from), start),
      0,
    );
  }
  for (let index = start; index >= 0; index--) {
    if (test(list[index], index, list)) return index;
  }
  return -1;
}
