import {
  isWalkedByKey,
  recordKeysOf,
  walk,
  type Collection,
  type Guard,
  type ItemOf,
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

function filterAny(collection: unknown, passes: Callback): unknown[] {
  const passed: unknown[] = [];
  walk(collection, (value, key, owner) => {
    if (passes(value, key, owner)) passed.push(value);
  });
  return passed;
}

function filterProperties(object: Record<string, unknown>, passes: Callback): unknown[] {
  const keys = recordKeysOf(object);
  const passed: unknown[] = [];
  for (let index = 0; index < keys.length; index++) {
    const value = object[keys[index]];
    if (passes(value, keys[index], object)) passed.push(value);
  }
  return passed;
}

/**
 * Makes an array of the values of a collection that pass a test.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param [predicate] A function that gets `(value, key, collection)`, or a shorthand: a path, a `[path, value]` pair
 *   or an object to match. By default, truthy values pass.
 * @returns A new array of the values that passed, in their order.
 * @see reject, find, partition, pickBy
 * @keywords select, keep matching items, find all, where
 * @example
 * filter({ mon: 0, tue: 12, wed: 3 }, (rain) => rain > 0); // => [12, 3]
 * filter([{ id: 1, state: 'open' }, { id: 2, state: 'shut' }], { state: 'open' }); // => [{ id: 1, state: 'open' }]
 */
export function filter<T, S extends T>(collection: List<T>, predicate: ListGuard<T, S>): S[];
export function filter<T, P extends string = string>(
  collection: List<T>,
  predicate?: OrShorthand<ListCallback<T>, T, P>,
): T[];
export function filter<C extends Collection, S extends ItemOf<C>>(collection: C, predicate: Guard<C, S>): S[];
export function filter<C extends Collection>(collection: C, predicate?: CollectionIteratee<C>): ItemOf<C>[];
export function filter(collection: unknown, predicate?: unknown): unknown[] {
  if (typeof predicate !== 'function') return filter(collection as Collection, toIteratee(predicate));
  if (!Array.isArray(collection)) {
    return isWalkedByKey(collection)
      ? filterProperties(collection, predicate as Callback)
      : filterAny(collection, predicate as Callback);
  }
  const passed: unknown[] = [];
  for (let index = 0, { length } = collection; index < length; index++) {
    const value: unknown = collection[index];
    if (predicate(value, index, collection)) passed.push(value);
  }
  return passed;
}
