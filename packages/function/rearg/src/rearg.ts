import { joinIfNested } from '@dashlet/coerce';
import { rearranged, type AnyFunction } from '@dashlet/call';
import { isIndex } from '@dashlet/collection';
import { flattenTo } from '@dashlet/list';

/**
 * Makes a function that reorders its arguments: the first index says which of them `fn` gets first, and so on.
 * Arguments beyond the indexes stay where they are, and their number never changes.
 *
 * @example
 * const isoDate = (year, month, day) => `${year}-${month}-${day}`;
 * rearg(isoDate, [2, 0, 1])(12, 31, 1999); // => '1999-12-31'
 */
export function rearg<Result>(
  fn: AnyFunction<Result>,
  ...indexes: (number | readonly number[])[]
): (...args: unknown[]) => Result {
  const sources = flattenTo(indexes, 1) as number[];
  return rearranged(fn, (args) =>
    args.map((arg, position) => {
      if (position >= sources.length) return arg;
      const source = joinIfNested(sources[position]) as number;
      return isIndex(source, args.length) ? args[source] : undefined;
    }),
  );
}
