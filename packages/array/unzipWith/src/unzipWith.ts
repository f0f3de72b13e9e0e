import type { List } from '@dashlet/collection';
import { transpose } from '@dashlet/list';

/**
 * Combines each column of a list of rows into one value.
 *
 * Engines limit the number of arguments, so for many thousands of rows use `unzip(rows).map(…)`.
 *
 * @param rows A list of lists. An entry that is not a list is skipped.
 * @param [combine] A function that gets a column's items, as one argument for each row. By default, the column is kept
 *   as an array.
 * @returns A new array with one result for each column.
 * @see unzip, zipWith
 * @keywords column totals, reduce columns, transpose and map
 * @example
 * unzipWith([[3, 40], [8, 15], [5, 20]], Math.max); // => [8, 40]
 */
export function unzipWith<T, Result>(rows: List<ArrayLike<T>>, combine: (...column: T[]) => Result): Result[];
export function unzipWith<T>(rows: List<ArrayLike<T>>): T[][];
export function unzipWith(rows: List<unknown>, combine?: (...column: unknown[]) => unknown): unknown[] {
  const columns = rows ? transpose(rows) : [];
  return combine == null ? columns : columns.map((column) => combine(...column));
}
