import { checkFunction, optionsIn, refuse } from '@dashlet/check';
import type { Collection, Visitor } from '@dashlet/collection';
import { numbersOf } from '@dashlet/terms';

export interface SpreadOptions<C = Collection> {
  /** Whether the values are a sample of a larger population. By default, false. */
  sample?: boolean | undefined;
  /** Gives the number for each item. By default, the item itself is used. */
  by?: Visitor<C> | undefined;
}

/**
 * Measures how widely a collection's values are spread: the mean of their squared distances from their mean.
 *
 * It stays accurate when the values are large and close together, as timestamps are. As in `median`, values are
 * converted to numbers, and one that is not a number is skipped.
 *
 * @param items An array, an object, a Map, a Set or an iterator.
 * @param [options] What the values are.
 * @param [options.sample] Whether they are a sample of a larger population, so that the sum is divided by one less
 * than their count. By default, false.
 * @param [options.by] A function that gives the number from `(item, key, items)`. By default, the item itself is used.
 * @returns The variance, or NaN if there are no numbers, or only one in a sample.
 * @see standardDeviation, mean, percentile
 * @keywords spread, dispersion, statistics, sample variance
 * @example
 * variance([2, 4, 6, 8]); // => 5
 * variance([{ ms: 1 }, { ms: 3 }], { sample: true, by: (run) => run.ms }); // => 2
 */
export function variance<C extends Collection>(items: C, options?: SpreadOptions<C>): number;
export function variance(items: Collection): number;
export function variance(items: unknown, options?: SpreadOptions, guard?: unknown): number {
  const { sample = false, by } = optionsIn(options, guard);
  if (typeof items !== 'object' || items === null) refuse('items', 'a collection', items);
  if (by !== undefined) checkFunction(by, 'by');
  const numbers = numbersOf(items, by as Parameters<typeof numbersOf>[1]);
  const count = numbers.length;
  if (count === 0) return NaN;

  // Measuring from one of the values keeps the digits that a large mean would round away.
  const origin = numbers[0];
  let total = 0;
  for (let index = 0; index < count; index++) total += numbers[index] - origin;
  const mean = total / count;
  let squares = 0;
  for (let index = 0; index < count; index++) {
    const distance = numbers[index] - origin - mean;
    squares += distance * distance;
  }
  return squares / (sample ? count - 1 : count);
}
