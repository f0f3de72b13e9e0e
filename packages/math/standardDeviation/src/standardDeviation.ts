import type { Collection } from '@dashlet/collection';
import { variance, type SpreadOptions } from 'dashlet.variance';

/**
 * Measures how far a collection's values typically lie from their mean, in their own unit.
 *
 * It is the square root of `variance`, and reads values as that does.
 *
 * @param items An array, an object, a Map, a Set or an iterator.
 * @param [options] What the values are.
 * @param [options.sample] Whether they are a sample of a larger population, which gives a slightly larger estimate.
 * By default, false.
 * @param [options.by] A function that gives the number from `(item, key, items)`. By default, the item itself is used.
 * @returns The standard deviation, or NaN if there are no numbers, or only one in a sample.
 * @see variance, mean, percentile
 * @keywords std dev, stdev, sigma, spread, statistics
 * @example
 * standardDeviation([10, 20]); // => 5
 * standardDeviation([1, 3, 5], { sample: true }); // => 2
 */
export function standardDeviation<C extends Collection>(items: C, options?: SpreadOptions<C>): number;
export function standardDeviation(items: Collection): number;
export function standardDeviation(...args: unknown[]): number {
  // Every argument is passed on, so that `variance` can tell when this is used as an iteratee.
  return Math.sqrt(Reflect.apply(variance, undefined, args));
}
