import { findExtreme } from '@dashlet/arithmetic';
import type { List } from '@dashlet/collection';
import { toKeyOrIteratee, type Callback, type ValueIteratee } from '@dashlet/iteratee';

/**
 * Finds the first item of a list for which an iteratee gives the greatest value. Values compare as they do for `max`.
 *
 * @example
 * const peaks = [{ name: 'Eiger', metres: 3967 }, { name: 'Dom', metres: 4546 }];
 * maxBy(peaks, 'metres').name; // => 'Dom'
 * maxBy(peaks, (peak) => peak.name.length).name; // => 'Eiger'
 */
export function maxBy<T>(list: List<T>, iteratee?: ValueIteratee<T>): T | undefined {
  // A call of its own, so that the engine can inline the function.
  if (typeof iteratee === 'function') return findExtreme(list, 'highest', iteratee as Callback);
  return findExtreme(list, 'highest', toKeyOrIteratee(iteratee));
}
