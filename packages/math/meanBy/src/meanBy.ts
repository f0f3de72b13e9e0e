import { averageOf } from '@dashlet/arithmetic';
import type { List } from '@dashlet/collection';
import { toKeyOrIteratee, type Callback, type OrShorthand } from '@dashlet/iteratee';
import type { Loose } from '@dashlet/path';

/**
 * Gives the average of what an iteratee gives for each item of a list. Values count as they do for `mean`.
 *
 * @param list An array or array-like. A missing one counts as empty.
 * @param [iteratee] A function that gets an item and gives the number to add, or a shorthand. By default, the items
 *   themselves are added.
 * @returns The total over the length, always as a number. An empty list gives NaN.
 * @see mean, sumBy, median
 * @keywords average by property, average of objects
 * @example
 * const reviews = [{ stars: 5 }, { stars: 2 }];
 * meanBy(reviews, 'stars'); // => 3.5
 * meanBy(reviews, { stars: 5 }); // => 0.5
 */
export function meanBy<T = Loose, P extends string = string>(
  list: List<T>,
  iteratee?: OrShorthand<(value: T) => unknown, T, P>,
): number {
  // A call of its own, so that the engine can inline the function.
  if (typeof iteratee === 'function') return averageOf(list, iteratee as Callback);
  return averageOf(list, toKeyOrIteratee(iteratee));
}
