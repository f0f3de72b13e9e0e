import {
  isCallbackCall,
  isWalkedByKey,
  recordKeysOf,
  walk,
  type Collection,
  type List,
  type ListGuard,
} from '@dashlet/collection';
import {
  toIteratee,
  type Callback,
  type CollectionIteratee,
  type ListCallback,
  type OrShorthand,
} from '@dashlet/iteratee';

function everyInAny(collection: unknown, passes: Callback): boolean {
  let allPassed = true;
  walk(collection, (value, key, owner) => (allPassed = Boolean(passes(value, key, owner))));
  return allPassed;
}

function everyProperty(object: Record<string, unknown>, passes: Callback): boolean {
  const keys = recordKeysOf(object);
  for (let index = 0; index < keys.length; index++) {
    if (!passes(object[keys[index]], keys[index], object)) return false;
  }
  return true;
}

/**
 * Checks whether all values of a collection pass a test, and stops at the first that fails.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [predicate] A function that gets `(value, key, collection)`, or a shorthand: a path, a `[path, value]` pair
 *   or an object to match. By default, truthy values pass.
 * @returns `true` if no value fails, and so also for an empty collection.
 * @see some, none, filter
 * @keywords all match, all true, check all items
 * @example
 * every([200, 503], (status) => status < 400); // => false
 * every({ lint: { ok: true }, unit: { ok: true } }, 'ok'); // => true
 * every([], 'ok'); // => true
 */
export function every<T, S extends T>(collection: T[], predicate: ListGuard<T, S>): collection is S[];
export function every<T, S extends T>(
  collection: readonly T[],
  predicate: ListGuard<T, S>,
): collection is readonly S[];
export function every<T, P extends string = string>(
  collection: List<T>,
  predicate?: OrShorthand<ListCallback<T>, T, P>,
): boolean;
export function every<C extends Collection>(collection: C, predicate?: CollectionIteratee<C>): boolean;
export function every(collection: unknown, predicate?: unknown, guard?: unknown): boolean {
  if (typeof predicate !== 'function') {
    const shorthand = guard && isCallbackCall(collection, predicate, guard) ? undefined : predicate;
    return every(collection as Collection, toIteratee(shorthand));
  }
  if (!Array.isArray(collection)) {
    return isWalkedByKey(collection)
      ? everyProperty(collection, predicate as Callback)
      : everyInAny(collection, predicate as Callback);
  }
  for (let index = 0, { length } = collection; index < length; index++) {
    if (!predicate(collection[index], index, collection)) return false;
  }
  return true;
}
