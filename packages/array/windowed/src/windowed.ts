import { checkCount, optionsIn, readItems } from '@dashlet/check';

export interface WindowOptions {
  /** How many items each window lies beyond the one before. By default, 1. */
  step?: number | undefined;
  /** Whether to keep the windows at the end that are short of items. By default, false. */
  partial?: boolean | undefined;
}

/**
 * Lists the stretches of items that a window of one size shows as it slides along them.
 *
 * @param items An array or any other iterable.
 * @param size How many items a window holds.
 * @param [options] How the window moves.
 * @param [options.step] How many items each window lies beyond the one before. By default, 1.
 * @param [options.partial] Whether to keep the windows at the end that are short of items. By default, false.
 * @returns A new array for each window.
 * @see chunk, chunkBy, zip
 * @keywords sliding window, moving average, pairwise, n-grams, overlapping chunks
 * @example
 * windowed([1, 2, 3, 4], 2); // => [[1, 2], [2, 3], [3, 4]]
 * windowed([1, 2, 3, 4], 3, { step: 2, partial: true }); // => [[1, 2, 3], [3, 4]]
 */
export function windowed<T>(items: Iterable<T>, size: number, options?: WindowOptions): T[][] {
  const { step = 1, partial = false } = optionsIn(options);
  checkCount(size, 'size', 1);
  checkCount(step, 'step', 1);
  const list = readItems(items, 'items');
  const lastStart = list.length - (partial ? 1 : size);
  const windows: T[][] = [];
  for (let start = 0; start <= lastStart; start += step) {
    windows.push(Array.prototype.slice.call(list, start, start + size));
  }
  return windows;
}
