import type { List } from '@dashlet/collection';
import { transpose } from '@dashlet/list';

/**
 * Turns a list of rows into a list of columns, which undoes `zip`.
 *
 * @param rows A list of lists. An entry that is not a list is skipped.
 * @returns One array for each index of the longest row, with `undefined` where a row is shorter.
 * @see zip, unzipWith
 * @keywords transpose, rows to columns, split pairs
 * @example
 * unzip([['x', 4], ['y', 9]]); // => [['x', 'y'], [4, 9]]
 */
export function unzip<T>(rows: List<ArrayLike<T>>): T[][] {
  return rows ? (transpose(rows) as T[][]) : [];
}
