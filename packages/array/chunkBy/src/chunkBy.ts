import { checkFunction, readItems } from '@dashlet/check';
import { isSame } from '@dashlet/tag';

/**
 * Splits items into runs of neighbours that have the same key.
 *
 * Unlike `groupBy`, it begins a new run whenever the key changes, even to one that it has seen.
 *
 * @param items An array or any other iterable.
 * @param fn A function that gives the key from `(item, index)`. Keys are the same if they are `===`, or both NaN.
 * @returns The runs in order, none of them empty.
 * @see groupBy, chunk, windowed
 * @keywords group consecutive, group adjacent, partition by, split when the value changes, runs
 * @example
 * chunkBy([1, 3, 2, 4, 5], (n) => n % 2); // => [[1, 3], [2, 4], [5]]
 */
export function chunkBy<T>(items: Iterable<T>, fn: (item: T, index: number) => unknown): T[][] {
  const list = readItems(items, 'items');
  checkFunction(fn, 'fn');
  const runs: T[][] = [];
  let runKey: unknown;
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index];
    const key = fn(item, index);
    if (index > 0 && isSame(key, runKey)) runs[runs.length - 1].push(item);
    else runs.push([item]);
    runKey = key;
  }
  return runs;
}
