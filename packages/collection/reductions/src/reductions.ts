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
 * Lists the result of each step that `reduce` would take. The starting value, which is `initial` or else the first
 * value of the collection, is not listed.
 *
 * @example
 * reductions([50, -20, 5], (balance, change) => balance + change, 100); // => [150, 130, 135]
 * reductions(['usr', 'local', 'bin'], (path, name) => `${path}/${name}`); // => ['usr/local', 'usr/local/bin']
 */
export function reductions<T, Result>(
  list: List<T>,
  reducer: ListReducer<T, Result>,
  initial: Result,
): Result[];
export function reductions<C extends Collection, Result>(
  collection: C,
  reducer: Reducer<C, Result>,
  initial: Result,
): Result[];
export function reductions<T>(list: List<T>, reducer: ListReducer<T, T>): T[];
export function reductions<C extends Collection>(collection: C, reducer: Reducer<C, ItemOf<C>>): ItemOf<C>[];
export function reductions(collection: unknown, reducer: unknown, initial?: unknown): unknown[] {
  const combine: (...args: unknown[]) => unknown = toIteratee(reducer);
  const steps: unknown[] = [];
  const record = (...args: unknown[]) => (steps[steps.length] = combine(...args));
  fold(walk, collection, record, arguments.length > 2, initial);
  return steps;
}
