import { findExtreme } from '@dashlet/arithmetic';
import type { List } from '@dashlet/collection';
import { toKeyOrIteratee, type Callback, type OrShorthand } from '@dashlet/iteratee';
import type { Loose } from '@dashlet/path';

/**
 * Finds the first item of a list for which an iteratee gives the least value. Values compare as they do for `min`.
 *
 * @param list An array or array-like. A missing one counts as empty.
 * @param [iteratee] A function that gets an item and gives what to compare, or a shorthand. By default, the items
 *   themselves are compared.
 * @returns The item itself, or `undefined` if there is none to compare.
 * @see min, maxBy, sortBy
 * @keywords item with lowest value, smallest by property, cheapest, argmin
 * @example
 * minBy([{ fare: 38 }, { fare: null }, { fare: 21 }], 'fare'); // => { fare: 21 }
 * minBy([-8, 3, 5], Math.abs); // => 3
 */
export function minBy<T = Loose, P extends string = string>(
  list: List<T>,
  iteratee?: OrShorthand<(value: T) => unknown, T, P>,
): T | undefined {
  if (!list?.length) return undefined;
  // A call of its own, so that the engine can inline the function.
  if (typeof iteratee === 'function') return findExtreme(list, 'lowest', iteratee as Callback);
  return findExtreme(list, 'lowest', toKeyOrIteratee(iteratee));
}
