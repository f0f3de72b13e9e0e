import { findExtreme } from '@dashlet/arithmetic';
import type { List } from '@dashlet/collection';
import { toKeyOrIteratee, type Callback, type OrShorthand } from '@dashlet/iteratee';
import type { Loose } from '@dashlet/path';

/**
 * Finds the first item of a list for which an iteratee gives the greatest value. Values compare as they do for `max`.
 *
 * @param list An array or array-like. A missing one counts as empty.
 * @param [iteratee] A function that gets an item and gives what to compare, or a shorthand. By default, the items
 *   themselves are compared.
 * @returns The item itself, or `undefined` if there is none to compare.
 * @see max, minBy, sortBy
 * @keywords item with highest value, largest by property, argmax
 * @example
 * const peaks = [{ name: 'Eiger', metres: 3967 }, { name: 'Dom', metres: 4546 }];
 * maxBy(peaks, 'metres').name; // => 'Dom'
 * maxBy(peaks, (peak) => peak.name.length).name; // => 'Eiger'
 */
export function maxBy<T = Loose, P extends string = string>(
  list: List<T>,
  iteratee?: OrShorthand<(value: T) => unknown, T, P>,
): T | undefined {
  if (!list?.length) return undefined;
  // A call of its own, so that the engine can inline the function.
  if (typeof iteratee === 'function') return findExtreme(list, 'highest', iteratee as Callback);
  return findExtreme(list, 'highest', toKeyOrIteratee(iteratee));
}
