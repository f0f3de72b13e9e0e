import { findExtreme } from '@dashlet/arithmetic';
import type { List } from '@dashlet/collection';
import { toKeyOrIteratee, type Callback, type ValueIteratee } from '@dashlet/iteratee';

/**
 * Finds the first item of a list for which an iteratee gives the least value. Values compare as they do for `min`.
 *
 * @example
 * minBy([{ fare: 38 }, { fare: null }, { fare: 21 }], 'fare'); // => { fare: 21 }
 * minBy([-8, 3, 5], Math.abs); // => 3
 */
export function minBy<T>(list: List<T>, iteratee?: ValueIteratee<T>): T | undefined {
  // A call of its own, so that the engine can inline the function.
  if (typeof iteratee === 'function') return findExtreme(list, 'lowest', iteratee as Callback);
  return findExtreme(list, 'lowest', toKeyOrIteratee(iteratee));
}
