import { runPool, type Items, type PoolOptions } from '@dashlet/schedule';

/**
 * Maps items through an async function, with a limit on how many calls run at once.
 *
 * An item is read only when its call can start. After a failure or an abort nothing more starts, the source is closed,
 * and the promise rejects without waiting for the calls that are still running.
 *
 * @param items An array, or any other iterable or async iterable.
 * @param fn A function that gets `(item, index)`. It may return a promise, and a throw counts as a rejection.
 * @param [options] How to run the calls.
 * @param [options.concurrency] The most calls that may run at once. By default, there is no limit.
 * @param [options.signal] An AbortSignal that stops the work and rejects with its reason. By default, none.
 * @returns A promise of the results, in the order of the items.
 * @see forEachAsync, filterAsync, limitAsync
 * @keywords async map, concurrency limit, parallel requests, promise pool, p-map
 * @example
 * const load = async (id) => ({ id });
 * await mapAsync([3, 1], load, { concurrency: 2 }); // => [{ id: 3 }, { id: 1 }]
 */
export function mapAsync<T, Result>(
  items: Items<T>,
  fn: (item: T, index: number) => Result,
  options?: PoolOptions,
): Promise<Awaited<Result>[]>;
export async function mapAsync<T>(
  items: Items<T>,
  fn: (item: T, index: number) => unknown,
  options?: PoolOptions,
): Promise<unknown[]> {
  const results: unknown[] = [];
  await runPool(items, fn, options, {
    name: 'fn',
    // Holding each place keeps the array dense, whichever call ends first.
    onStart: () => results.push(undefined),
    onResult: (result, index) => (results[index] = result),
  });
  return results;
}
