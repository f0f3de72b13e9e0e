import { checkDuration, optionsIn, refuse } from '@dashlet/check';
import {
  createAborter,
  isThenable,
  namedError,
  promiseOf,
  startTimer,
  watch,
  type Abortable,
  type HostSignal,
} from '@dashlet/schedule';

/**
 * Waits for a promise, or for a function's result, and rejects if that takes too long.
 *
 * The error is named `TimeoutError`. A promise cannot be stopped, so work that can be is best given as a function.
 *
 * @param work A promise, or a function to call at once. The function gets an AbortSignal that aborts when the wait is
 * given up. On a host with no AbortController, that signal has only `aborted`, `reason` and the listener methods.
 * @param ms How long to wait, in milliseconds. It may be `Infinity`.
 * @param [options] How to end the wait early.
 * @param [options.signal] An AbortSignal that gives up the wait and rejects with its reason. By default, none.
 * @returns A promise that settles as the work does, if that is in time.
 * @see retry, sleep
 * @keywords promise timeout, deadline, time limit, abort a slow request, p-timeout
 * @example
 * await withTimeout(Promise.resolve('done'), 1000); // => 'done'
 * const slow = (signal) => sleep(60000, { signal });
 * await withTimeout(slow, 5).catch((error) => error.name); // => 'TimeoutError'
 */
export function withTimeout<Result>(
  work: PromiseLike<Result> | ((signal: HostSignal) => Result),
  ms: number,
  options?: Abortable,
): Promise<Awaited<Result>>;
export function withTimeout(work: unknown, ms: number, options?: Abortable): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let aborter: ReturnType<typeof createAborter> | undefined;
    const cleanups: (() => void)[] = [];

    function settle(finish: (outcome: unknown) => void, outcome: unknown): void {
      for (const cleanup of cleanups) cleanup();
      finish(outcome);
    }

    function follow(promise: Promise<unknown>): void {
      promise.then(
        (result) => settle(resolve, result),
        (error) => settle(reject, error),
      );
    }

    function giveUp(reason: unknown): void {
      settle(reject, reason);
      aborter?.abort(reason);
    }

    // A promise is followed before anything else can throw, so that its rejection never goes unhandled.
    if (isThenable(work)) follow(Promise.resolve(work));
    else if (typeof work === 'function') aborter = createAborter();
    else refuse('work', 'a promise or a function', work);
    checkDuration(ms, 'ms');
    cleanups.push(watch(optionsIn(options).signal, giveUp));
    cleanups.push(startTimer(() => giveUp(namedError('TimeoutError', `Timed out after ${ms} ms`)), ms));
    if (aborter) follow(promiseOf(work as (signal: unknown) => unknown, undefined, [aborter.signal]));
  });
}
