import { averageOf } from '@dashlet/arithmetic';
import type { List } from '@dashlet/collection';
import { toKeyOrIteratee, type Callback, type ValueIteratee } from '@dashlet/iteratee';

/**
 * Gives the average of what an iteratee gives for each item of a list. Values count as they do for `mean`.
 *
 * @example
 * const reviews = [{ stars: 5 }, { stars: 2 }];
 * meanBy(reviews, 'stars'); // => 3.5
 * meanBy(reviews, { stars: 5 }); // => 0.5
 */
export function meanBy<T>(list: List<T>, iteratee?: ValueIteratee<T>): number {
  // A call of its own, so that the engine can inline the function.
  if (typeof iteratee === 'function') return averageOf(list, iteratee as Callback);
  return averageOf(list, toKeyOrIteratee(iteratee));
}
