import { joinIfNested } from '@dashlet/coerce';
import { rearranged, type AnyFunction } from '@dashlet/call';
import { isIndex } from '@dashlet/collection';
import { flattenTo } from '@dashlet/list';

/**
 * Makes a function that reorders its arguments. Their number never changes.
 *
 * @param fn The function that gets them in the new order.
 * @param indexes Positions in the call, one by one or in arrays. The first says which argument `fn` gets first, and so
 *   on. Arguments beyond them stay where they are.
 * @returns A function that reorders, and then calls `fn`.
 * @see flip, flip2, overArgs
 * @keywords reorder arguments, permute parameters, change argument order
 * @example
 * const isoDate = (year, month, day) => `${year}-${month}-${day}`;
 * rearg(isoDate, [2, 0, 1])(12, 31, 1999); // => '1999-12-31'
 */
export function rearg<Result>(
  fn: AnyFunction<Result>,
  ...indexes: (number | readonly number[])[]
): (...args: unknown[]) => Result {
  const sources = flattenTo(indexes, 1) as number[];
  return rearranged(fn, (args) => {
    const reordered = args.slice();
    for (let position = Math.min(sources.length, args.length) - 1; position >= 0; position--) {
      const source = joinIfNested(sources[position]) as number;
      reordered[position] = isIndex(source, args.length) ? args[source] : undefined;
    }
    return reordered;
  });
}
