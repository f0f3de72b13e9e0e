import type { Collection, List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { isObject, tagOf } from '@dashlet/tag';
import { every } from 'dashlet.every';

/** Whether a value has no items to offer, as a number or a date has none, rather than being an empty collection. */
function isSingle(value: unknown): boolean {
  if (!isObject(value)) return value != null && typeof value !== 'string';
  return !(Symbol.iterator in value) && tagOf(value) !== '[object Object]' && Object.keys(value).length === 0;
}

/**
 * Makes a test of a collection that passes when every item passes all of several functions or shorthands. To get the
 * items that pass, use `filter` with `overEvery`.
 *
 * A single value, such as a number or a date, counts as a list of one. Strings and objects are collections, as they are
 * to `every`.
 *
 * @param tests Functions of one item, or shorthands. An item must pass them all.
 * @returns A function of a collection that gives a boolean, which is `true` for an empty one.
 * @see disjoin, overEvery, every
 * @keywords all items pass all tests, combine predicates with and, validate list
 * @example
 * const canShip = conjoin('paid', (order) => order.weight < 30);
 * canShip([{ paid: true, weight: 2 }, { paid: true, weight: 9 }]); // => true
 * canShip([{ paid: true, weight: 2 }, { paid: false, weight: 9 }]); // => false
 * conjoin(Number.isInteger, (n) => n > 0)(-4); // => false
 */
export function conjoin<T>(
  ...tests: ValueIteratee<T>[]
): (collection: Iterable<T> | List<T> | Readonly<Record<string, T>> | T) => boolean {
  const checks = tests.map((test) => toIteratee(test));
  const passesAll = (item: unknown): boolean => checks.every((passes) => passes(item));
  return (collection) =>
    isSingle(collection) ? passesAll(collection) : every(collection as Collection, passesAll);
}
