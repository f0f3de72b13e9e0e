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
 * Lists the result of each step that `reduceRight` would take, in the order of the steps. The starting value, which
 * is `initial` or else the last value of the collection, is not listed.
 *
 * @example
 * reductionsRight(['www', 'example', 'org'], (host, label) => `${label}.${host}`); // => ['example.org', 'www.example.org']
 */
export function reductionsRight<T, Result>(
  list: List<T>,
  reducer: ListReducer<T, Result>,
  initial: Result,
): Result[];
export function reductionsRight<C extends Collection, Result>(
  collection: C,
  reducer: Reducer<C, Result>,
  initial: Result,
): Result[];
export function reductionsRight<T>(list: List<T>, reducer: ListReducer<T, T>): T[];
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
