import {
  fold,
  walk,
  type Collection,
  type ItemOf,
  type List,
  type ListReducer,
  type Reducer,
} from '@dashlet/collection';
import { toIteratee } from '@dashlet/iteratee';

/**
 * Lists the result of each step that `reduce` would take.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param reducer A function that gets `(result, value, key, collection)` and returns the next result.
 * @param [initial] The result to start from. By default, the first value.
 * @returns A new array of the results. The starting value is not among them.
 * @see reduce, reductionsRight
 * @keywords running total, cumulative sum, scan, prefix sums
 * @example
 * reductions([50, -20, 5], (balance, change) => balance + change, 100); // => [150, 130, 135]
 * reductions(['usr', 'local', 'bin'], (path, name) => `${path}/${name}`); // => ['usr/local', 'usr/local/bin']
 */
export function reductions<T, Result>(
  collection: List<T>,
  reducer: ListReducer<T, Result>,
  initial: Result,
): Result[];
export function reductions<C extends Collection, Result>(
  collection: C,
  reducer: Reducer<C, Result>,
  initial: Result,
): Result[];
export function reductions<T>(collection: List<T>, reducer: ListReducer<T, T>): T[];
export function reductions<C extends Collection>(collection: C, reducer: Reducer<C, ItemOf<C>>): ItemOf<C>[];
export function reductions(collection: unknown, reducer: unknown, initial?: unknown): unknown[] {
  const combine: (...args: unknown[]) => unknown = toIteratee(reducer);
  const steps: unknown[] = [];
  const record = (...args: unknown[]) => (steps[steps.length] = combine(...args));
  fold(walk, collection, record, arguments.length > 2, initial);
  return steps;
}
