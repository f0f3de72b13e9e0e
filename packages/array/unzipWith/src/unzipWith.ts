import type { List } from '@dashlet/collection';
import { transpose } from '@dashlet/list';

/**
 * Combines each column of a list of rows, with a function that gets one argument for each row.
 *
 * Engines limit the number of arguments, so for many thousands of rows use `unzip(rows).map(…)`.
 *
 * @example
 * unzipWith([[3, 40], [8, 15], [5, 20]], Math.max); // => [8, 40]
 */
export function unzipWith<T, Result>(rows: List<ArrayLike<T>>, combine: (...column: T[]) => Result): Result[];
export function unzipWith<T>(rows: List<ArrayLike<T>>): T[][];
export function unzipWith(rows: List<unknown>, combine?: (...column: unknown[]) => unknown): unknown[] {
  const columns = rows ? transpose(rows) : [];
  return combine == null ? columns : columns.map((column) => combine(...column));
}
