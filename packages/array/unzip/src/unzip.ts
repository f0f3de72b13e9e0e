import type { List } from '@dashlet/collection';
import { transpose } from '@dashlet/list';

/**
 * Turns a list of rows into a list of columns, which undoes `zip`. Shorter rows give `undefined`.
 *
 * @example
 * unzip([['x', 4], ['y', 9]]); // => [['x', 'y'], [4, 9]]
 */
export function unzip<T>(rows: List<ArrayLike<T>>): T[][] {
  return rows ? (transpose(rows) as T[][]) : [];
}
