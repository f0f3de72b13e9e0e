import { isCallbackCall, type Collection, type List } from '@dashlet/collection';
import { toIteratee, type CollectionIteratee, type Iteratee } from '@dashlet/iteratee';
import { some } from 'dashlet.some';

/**
 * Checks that no value of a collection passes a test, and stops at the first that does.
 *
 * @example
 * none([200, 304], (status) => status >= 400); // => true
 * none([{ late: false }, { late: true }], 'late'); // => false
 */
export function none<T>(list: List<T>, predicate?: Iteratee<T>): boolean;
export function none<C extends Collection>(collection: C, predicate?: CollectionIteratee<C>): boolean;
export function none(collection: Collection, predicate?: unknown, guard?: unknown): boolean {
  return !some(collection, toIteratee(isCallbackCall(collection, predicate, guard) ? undefined : predicate));
}
