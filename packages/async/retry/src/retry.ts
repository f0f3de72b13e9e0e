import { checkDuration, checkFunction, checkLimit, optionsIn } from '@dashlet/check';
import { promiseOf, startTimer, watch, type Abortable } from '@dashlet/schedule';

// oxlint-disable-next-line typescript/no-explicit-any -- as in a promise's `catch`, callers say what they expect
type Thrown = any;

export interface RetryOptions extends Abortable {
  /** How many more tries may follow the first. By default, 3. */
  retries?: number | undefined;
  /** The wait after a failure, in milliseconds. By default, it grows from try to try, with jitter. */
  delay?: number | ((attempt: number, error: Thrown) => number) | undefined;
  /** Whether a failure is worth another try. By default, all are. */
  shouldRetry?: ((error: Thrown, attempt: number) => unknown) | undefined;
}

/** Tries with no delay go through a timer this often, so that they cannot keep the host's other work from running. */
const TRIES_BETWEEN_TIMERS = 100;

function backOff(attempt: number): number {
  return Math.min(100 * 2 ** attempt, 30_000) * (0.5 + Math.random() / 2);
}

/**
 * Calls a function until it succeeds, with a wait after each failure.
 *
 * When the tries run out, it rejects with the last error at once.
 *
 * @param fn The work to try. It gets the number of the attempt, from 1, and fails by throwing or rejecting.
 * @param [options] When to try again.
 * @param [options.retries] How many more tries may follow the first. It may be `Infinity`. By default, 3.
 * @param [options.delay] The wait in milliseconds, or a function that gives it from `(attempt, error)`. By default, a
 * random 100 to 200 ms, which doubles with each failure until it is 15 to 30 seconds.
 * @param [options.shouldRetry] A function that gets `(error, attempt)`, and returns or resolves to whether to try
 * again. It is not asked after the last try. By default, every failure is tried again.
 * @param [options.signal] An AbortSignal that ends the tries and rejects with its reason at once. By default, none.
 * @returns A promise of the first result that `fn` gives.
 * @see withTimeout, sleep, attemptAsync
 * @keywords try again, exponential backoff, flaky request, p-retry
 * @example
 * const connect = (attempt) => (attempt < 3 ? Promise.reject(new Error('Busy')) : `try ${attempt}`);
 * await retry(connect, { delay: 1 }); // => 'try 3'
 * await retry(connect, { retries: 1, delay: 1 }).catch((error) => error.message); // => 'Busy'
 */
export function retry<Result>(
  fn: (attempt: number) => Result,
  options?: RetryOptions,
): Promise<Awaited<Result>> {
  return new Promise((resolve, reject) => {
    const { retries = 3, delay = backOff, shouldRetry, signal } = optionsIn(options);
    checkFunction(fn, 'fn');
    checkLimit(retries, 'retries', 0);
    if (typeof delay !== 'function') checkDuration(delay, 'delay');
    if (shouldRetry !== undefined) checkFunction(shouldRetry, 'shouldRetry');
    let attempt = 0;
    let stopTimer: (() => void) | undefined;
    const unwatch = watch(signal, fail);

    function succeed(result: Awaited<Result>): void {
      unwatch();
      resolve(result);
    }

    function fail(error: unknown): void {
      unwatch();
      stopTimer?.();
      reject(error);
    }

    function tryOnce(): void {
      promiseOf(fn, undefined, [++attempt]).then(succeed, recover);
    }

    async function recover(error: unknown): Promise<void> {
      try {
        if (attempt > retries || signal?.aborted) return fail(error);
        if (shouldRetry && !(await shouldRetry(error, attempt))) return fail(error);
        const ms = typeof delay === 'function' ? delay(attempt, error) : delay;
        checkDuration(ms, 'delay');
        if (signal?.aborted) return;
        if (ms === 0 && attempt % TRIES_BETWEEN_TIMERS !== 0) tryOnce();
        else stopTimer = startTimer(tryOnce, ms);
      } catch (last) {
        fail(last);
      }
    }

    tryOnce();
  });
}
