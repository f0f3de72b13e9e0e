import {
  isCallbackCall,
  isWalkedByKey,
  recordKeysOf,
  walk,
  type Collection,
  type List,
} from '@dashlet/collection';
import {
  toIteratee,
  type Callback,
  type CollectionIteratee,
  type ListCallback,
  type OrShorthand,
} from '@dashlet/iteratee';

function someInAny(collection: unknown, passes: Callback): boolean {
  let anyPassed = false;
  walk(collection, (value, key, owner) => {
    anyPassed = Boolean(passes(value, key, owner));
    return !anyPassed;
  });
  return anyPassed;
}

function someProperty(object: Record<string, unknown>, passes: Callback): boolean {
  const keys = recordKeysOf(object);
  for (let index = 0; index < keys.length; index++) {
    if (passes(object[keys[index]], keys[index], object)) return true;
  }
  return false;
}

/**
 * Checks whether any value of a collection passes a test, and stops at the first that does.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [predicate] A function that gets `(value, key, collection)`, or a shorthand: a path, a `[path, value]` pair
 *   or an object to match. By default, truthy values pass.
 * @returns `true` if a value passes. An empty collection gives `false`.
 * @see every, none, find, includes
 * @keywords any match, exists, at least one
 * @example
 * some([200, 503], (status) => status >= 500); // => true
 * some({ ann: { admin: false } }, 'admin'); // => false
 */
export function some<T, P extends string = string>(
  collection: List<T>,
  predicate?: OrShorthand<ListCallback<T>, T, P>,
): boolean;
export function some<C extends Collection>(collection: C, predicate?: CollectionIteratee<C>): boolean;
export function some(collection: unknown, predicate?: unknown, guard?: unknown): boolean {
  if (typeof predicate !== 'function') {
    const shorthand = guard && isCallbackCall(collection, predicate, guard) ? undefined : predicate;
    return some(collection as Collection, toIteratee(shorthand));
  }
  if (!Array.isArray(collection)) {
    return isWalkedByKey(collection)
      ? someProperty(collection, predicate as Callback)
      : someInAny(collection, predicate as Callback);
  }
  for (let index = 0, { length } = collection; index < length; index++) {
    if (predicate(collection[index], index, collection)) return true;
  }
  return false;
}
