import { checkDuration, checkFunction, optionsIn } from '@dashlet/check';
import {
  checkSignal,
  namedError,
  promiseOf,
  reasonOf,
  startTimer,
  watch,
  type Abortable,
} from '@dashlet/schedule';

export interface DebounceAsyncOptions extends Abortable {
  /** The longest that a call waits while others keep coming, in milliseconds. By default, there is no limit. */
  maxWait?: number | undefined;
}

/** A function whose calls are put off, and then share one run. */
export interface DebouncedAsync<Args extends unknown[], Result, This = unknown> {
  (this: This, ...args: Args): Promise<Awaited<Result>>;
  /** Rejects the waiting calls with an error named `AbortError`. */
  cancel(): void;
  /** Starts the run for the waiting calls now. */
  flush(): void;
  /** Whether a call is waiting for its run to start. */
  pending(): boolean;
}

/** The calls that will share the next run. */
interface Burst {
  promise: Promise<unknown>;
  resolve(outcome: unknown): void;
  receiver: unknown;
  args: unknown[];
  startedAt: number;
  calledAt: number;
  stopTimer(): void;
  unwatch(): void;
}

/**
 * Makes a function that puts off running until its calls have paused, and gives every call a promise of the result.
 *
 * The calls of one burst share one run, which gets the arguments and `this` of the last. A call that comes while a
 * run is under way waits for a run of its own, so no caller gets a result that is older than its call. Runs may overlap.
 *
 * @param fn The function to put off. It may be async, and a throw counts as a rejection.
 * @param wait How long the calls must pause, in milliseconds.
 * @param [options] Limits on the wait.
 * @param [options.maxWait] The longest that a call waits while others keep coming. By default, there is no limit.
 * @param [options.signal] An AbortSignal that rejects the waiting calls and all later ones with its reason. By
 * default, none.
 * @returns The function, with `flush()`, `pending()`, and `cancel()`, which rejects the waiting calls with an error
 * named `AbortError`. A cancelled call that nobody awaits is no unhandled rejection.
 * @see debounce, memoizeAsync, limitAsync
 * @keywords debounce a promise, search as you type, autosave, await a debounced call
 * @example
 * const search = debounceAsync(async (text) => `results for ${text}`, 5);
 * await Promise.all([search('d'), search('dash')]); // => ['results for dash', 'results for dash']
 */
export function debounceAsync<Args extends unknown[], Result, This = unknown>(
  fn: (this: This, ...args: Args) => Result,
  wait: number,
  options?: DebounceAsyncOptions,
): DebouncedAsync<Args, Result, This>;
export function debounceAsync(
  fn: (...args: unknown[]) => unknown,
  wait: number,
  options?: DebounceAsyncOptions,
): DebouncedAsync<unknown[], unknown> {
  const { maxWait = Infinity, signal } = optionsIn(options);
  checkFunction(fn, 'fn');
  checkDuration(wait, 'wait');
  checkDuration(maxWait, 'maxWait');
  checkSignal(signal);
  let waiting: Burst | undefined;

  function begin(now: number): Burst {
    let resolve!: Burst['resolve'];
    const promise = new Promise((settle) => (resolve = settle));
    const unwatch = watch(signal, drop);
    const stopTimer = startTimer(wake, Math.min(wait, maxWait));
    return {
      promise,
      resolve,
      receiver: undefined,
      args: [],
      startedAt: now,
      calledAt: now,
      stopTimer,
      unwatch,
    };
  }

  /** Takes the burst off the books, so that a call from within `fn` begins another. */
  function end(): Burst | undefined {
    const burst = waiting;
    waiting = undefined;
    burst?.stopTimer();
    burst?.unwatch();
    return burst;
  }

  function flush(): void {
    const burst = end();
    burst?.resolve(promiseOf(fn, burst.receiver, burst.args));
  }

  function drop(reason: unknown): void {
    const burst = end();
    burst?.resolve(cancelled(reason));
    burst?.promise.catch(() => {});
  }

  // Calls do not restart the timer, which is costly. It wakes and sleeps again for the time that is left.
  function wake(): void {
    const burst = waiting!;
    const now = Date.now();
    const left = Math.min(burst.calledAt + wait, burst.startedAt + maxWait) - now;
    // A clock that was set back ends the pause too, or the calls would wait for it to catch up.
    if (left > 0 && now >= burst.calledAt) burst.stopTimer = startTimer(wake, left);
    else flush();
  }

  function debounced(this: unknown, ...args: unknown[]): Promise<unknown> {
    if (signal?.aborted) return cancelled(reasonOf(signal));
    const now = Date.now();
    const burst = (waiting ??= begin(now));
    burst.receiver = this;
    burst.args = args;
    burst.calledAt = now;
    return burst.promise;
  }

  debounced.cancel = () => drop(namedError('AbortError', 'The call was cancelled'));
  debounced.flush = flush;
  debounced.pending = () => waiting !== undefined;
  return debounced;
}

/** A rejection that need not be handled, since debounced calls are often made and forgotten. */
function cancelled(reason: unknown): Promise<never> {
  const promise = Promise.reject(reason);
  promise.catch(() => {});
  return promise;
}
