import { isCallbackCall, type Collection, type List } from '@dashlet/collection';
import { toIteratee, type CollectionIteratee, type ListCallback, type OrShorthand } from '@dashlet/iteratee';
import { some } from 'dashlet.some';

/**
 * Checks that no value of a collection passes a test, and stops at the first that does.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [predicate] A function that gets `(value, key, collection)`, or a shorthand: a path, a `[path, value]` pair
 *   or an object to match. By default, truthy values pass.
 * @returns `true` if every value fails, and so also for an empty collection.
 * @see some, every, reject
 * @keywords no match, not any, all false
 * @example
 * none([200, 304], (status) => status >= 400); // => true
 * none([{ late: false }, { late: true }], 'late'); // => false
 */
export function none<T, P extends string = string>(
  collection: List<T>,
  predicate?: OrShorthand<ListCallback<T>, T, P>,
): boolean;
export function none<C extends Collection>(collection: C, predicate?: CollectionIteratee<C>): boolean;
export function none(collection: Collection, predicate?: unknown, guard?: unknown): boolean {
  return !some(collection, toIteratee(isCallbackCall(collection, predicate, guard) ? undefined : predicate));
}
