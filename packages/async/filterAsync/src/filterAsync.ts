import { runPool, type Items, type PoolOptions } from '@dashlet/schedule';

/**
 * Keeps the items that pass an async test, with a limit on how many tests run at once.
 *
 * It reads items, fails and aborts as `mapAsync` does.
 *
 * @param items An array, or any other iterable or async iterable.
 * @param test A function that gets `(item, index)`. The item is kept if it returns or resolves to a truthy value.
 * @param [options] How to run the tests.
 * @param [options.concurrency] The most tests that may run at once. By default, there is no limit.
 * @param [options.signal] An AbortSignal that stops the work and rejects with its reason. By default, none.
 * @returns A promise of the items that passed, in their first order.
 * @see mapAsync, forEachAsync, filter
 * @keywords async filter, async predicate, filter with promises, p-filter
 * @example
 * const isFree = async (name) => name !== 'admin';
 * await filterAsync(['ada', 'admin', 'bo'], isFree); // => ['ada', 'bo']
 */
export function filterAsync<T, Kept extends T>(
  items: Items<T>,
  test: (item: T, index: number) => item is Kept,
  options?: PoolOptions,
): Promise<Kept[]>;
export function filterAsync<T>(
  items: Items<T>,
  test: (item: T, index: number) => unknown,
  options?: PoolOptions,
): Promise<T[]>;
export async function filterAsync<T>(
  items: Items<T>,
  test: (item: T, index: number) => unknown,
  options?: PoolOptions,
): Promise<T[]> {
  const failed = {};
  const slots: unknown[] = [];
  await runPool(items, test, options, {
    name: 'test',
    onStart: (item) => slots.push(item),
    onResult(passed, index) {
      if (!passed) slots[index] = failed;
    },
  });
  return slots.filter((slot) => slot !== failed) as T[];
}
