import { optionsIn } from '@dashlet/check';
import { namedError, runPool, type Items, type PoolOptions } from '@dashlet/schedule';

export interface ForEachOptions extends PoolOptions {
  /** Whether the first failure stops the work. By default, true. */
  failFast?: boolean | undefined;
}

function aggregate(errors: unknown[]): Error {
  const message = `${errors.length} of the items failed`;
  const { AggregateError } = globalThis as { AggregateError?: new (all: unknown[], text: string) => Error };
  return AggregateError
    ? new AggregateError(errors, message)
    : Object.assign(namedError('AggregateError', message), { errors });
}

/**
 * Runs an async function for each item, with a limit on how many calls run at once.
 *
 * It reads items, fails and aborts as `mapAsync` does, but keeps no results. With a `concurrency`, its memory stays
 * the same however long the source is.
 *
 * @param items An array, or any other iterable or async iterable, such as a stream.
 * @param fn A function that gets `(item, index)`. It may return a promise, and a throw counts as a rejection.
 * @param [options] How to run the calls.
 * @param [options.concurrency] The most calls that may run at once. By default, there is no limit.
 * @param [options.failFast] Whether the first failure stops the work. If false, every item is tried, and the promise
 * then rejects with an AggregateError whose `errors` are in the order of the items. By default, true.
 * @param [options.signal] An AbortSignal that stops the work and rejects with its reason. By default, none.
 * @returns A promise that resolves, with no value, when every call is done.
 * @see mapAsync, limitAsync, forEach
 * @keywords async loop, process a stream, worker pool, run in series, collect all errors
 * @example
 * const sent = [];
 * await forEachAsync(['a', 'b'], async (mail) => sent.push(mail), { concurrency: 1 });
 * sent; // => ['a', 'b']
 * const failure = await forEachAsync(['{', '1', '['], (text) => JSON.parse(text), { failFast: false }).catch((e) => e);
 * failure.errors.length; // => 2
 */
export function forEachAsync<T>(
  items: Items<T>,
  fn: (item: T, index: number) => unknown,
  options?: ForEachOptions,
): Promise<void>;
export async function forEachAsync<T>(
  items: Items<T>,
  fn: (item: T, index: number) => unknown,
  options?: ForEachOptions,
): Promise<void> {
  const { failFast = true } = optionsIn(options);
  const failures: { error: unknown; index: number }[] = [];
  await runPool(items, fn, options, {
    name: 'fn',
    onFailure: failFast ? undefined : (error, index) => failures.push({ error, index }),
  });
  if (failures.length > 0)
    throw aggregate(failures.sort((a, b) => a.index - b.index).map(({ error }) => error));
}
