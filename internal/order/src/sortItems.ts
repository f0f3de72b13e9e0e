import { identity, toIteratee, toReader, type Callback } from '@dashlet/iteratee';
import { toColumns, type Column } from './column.js';
import { compareValues } from './compare.js';
import { sortIndexes } from './mergeSort.js';

/** Among sort keys an array is a path, and not a `[path, value]` pair. */
function toKeyReader(sortKey: unknown): Callback {
  if (!Array.isArray(sortKey)) return toIteratee(sortKey);
  return toReader(sortKey.length === 1 ? sortKey[0] : sortKey);
}

/** Keys of mixed types may have no one right order. The native sort then settles on the same one as in lodash. */
function sortMixed(order: number[], table: unknown[][], descending: readonly boolean[]): void {
  order.sort((left, right) => {
    for (let level = 0; level < table.length; level++) {
      const result = compareValues(table[level][left], table[level][right]);
      if (result !== 0) return descending[level] ? -result : result;
    }
    return left - right;
  });
}

/**
 * The items of a list in a new array, sorted by each key in turn, or by themselves if there is none. Each key is
 * computed once for each item. `descending` goes with `sortKeys` by position.
 */
export function sortItems(
  list: ArrayLike<unknown>,
  sortKeys: readonly unknown[],
  descending: readonly boolean[],
): unknown[] {
  const { length } = list;
  if (length === 0) return [];
  const readers = sortKeys.length > 0 ? [...sortKeys].map(toKeyReader) : [identity];
  const items = new Array<unknown>(length);
  const order = new Array<number>(length);
  const table = readers.map(() => new Array<unknown>(length));
  for (let index = 0; index < length; index++) {
    const item = list[index];
    items[index] = item;
    order[index] = index;
    for (let level = 0; level < readers.length; level++) {
      const read = readers[level];
      table[level][index] = read(item);
    }
  }

  if (length === 1) return items;
  const columns: (Column | undefined)[] = [];
  table.forEach((keys, level) => columns.push(...toColumns(keys, descending[level] === true)));
  if (columns.includes(undefined)) sortMixed(order, table, descending);
  else sortIndexes(order, columns as Column[]);
  return order.map((index) => items[index]);
}
