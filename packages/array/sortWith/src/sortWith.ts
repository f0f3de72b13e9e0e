import { assertFunction } from '@dashlet/call';
import { isCallbackCall, valuesOf, type Collection, type ItemOf, type List } from '@dashlet/collection';
import { flattenOnce, sliceOf } from '@dashlet/list';
import { sortItems } from '@dashlet/order';

type Compare<T> = (left: T, right: T) => number | bigint;
type Comparators<T> = (Compare<T> | readonly Compare<T>[] | null | undefined)[];

function inTurn(comparators: unknown[]): (left: unknown, right: unknown) => number {
  for (const compare of comparators) assertFunction(compare);
  return (left, right) => {
    for (const compare of comparators as Compare<unknown>[]) {
      // The native sort throws on a bigint, which is what `a - b` gives for two of them.
      const order = Number(compare(left, right));
      if (order) return order;
    }
    return 0;
  };
}

/**
 * Sorts a collection's values by compare functions. Ties keep their order, and `undefined` goes last.
 *
 * @param collection An array, an object, a Map, a Set or an iterator. It is not reordered.
 * @param comparators Functions like those of `Array#sort`, one by one or in arrays. Each settles the ties of the one
 *   before. With none, the order is that of `sortBy`.
 * @returns A new array of the values in order.
 * @see sortBy, orderBy, comparator
 * @keywords sort with comparator, custom sort, sort without mutating, multiple comparators
 * @example
 * const byLength = (a, b) => a.length - b.length;
 * sortWith(['plum', 'fig', 'kiwi'], byLength); // => ['fig', 'plum', 'kiwi']
 * sortWith(['plum', 'fig', 'kiwi'], byLength, (a, b) => a.localeCompare(b)); // => ['fig', 'kiwi', 'plum']
 * sortWith([10, 9, 1]); // => [1, 9, 10]
 */
export function sortWith<T>(collection: List<T>, ...comparators: Comparators<T>): T[];
export function sortWith<C extends Collection>(
  collection: C,
  ...comparators: Comparators<ItemOf<C>>
): ItemOf<C>[];
export function sortWith(collection: unknown, ...rest: unknown[]): unknown[] {
  const given = isCallbackCall(collection, rest[0], rest[1]) ? [] : flattenOnce(rest);
  const comparators = given.filter((compare) => compare != null);
  if (comparators.length === 0) return sortItems(valuesOf(collection), [], []);
  const compare = inTurn(comparators);
  const items = valuesOf(collection);
  return sliceOf(items, 0, items.length).sort(compare);
}
