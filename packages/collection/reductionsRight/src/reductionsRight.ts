import {
  fold,
  walkRight,
  type Collection,
  type ItemOf,
  type List,
  type ListReducer,
  type Reducer,
} from '@dashlet/collection';
import { toIteratee } from '@dashlet/iteratee';

/**
 * Lists the result of each step that `reduceRight` would take.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param reducer A function that gets `(result, value, key, collection)` and returns the next result.
 * @param [initial] The result to start from. By default, the last value.
 * @returns A new array of the results, in the order of the steps. The starting value is not among them.
 * @see reduceRight, reductions
 * @keywords scan right, running total from the end, suffix sums
 * @example
 * reductionsRight(['www', 'example', 'org'], (host, label) => `${label}.${host}`); // => ['example.org', 'www.example.org']
 */
export function reductionsRight<T, Result>(
  collection: List<T>,
  reducer: ListReducer<T, Result>,
  initial: Result,
): Result[];
export function reductionsRight<C extends Collection, Result>(
  collection: C,
  reducer: Reducer<C, Result>,
  initial: Result,
): Result[];
export function reductionsRight<T>(collection: List<T>, reducer: ListReducer<T, T>): T[];
export function reductionsRight<C extends Collection>(
  collection: C,
  reducer: Reducer<C, ItemOf<C>>,
): ItemOf<C>[];
export function reductionsRight(collection: unknown, reducer: unknown, initial?: unknown): unknown[] {
  const combine: (...args: unknown[]) => unknown = toIteratee(reducer);
  const steps: unknown[] = [];
  const record = (...args: unknown[]) => (steps[steps.length] = combine(...args));
  fold(walkRight, collection, record, arguments.length > 2, initial);
  return steps;
}
