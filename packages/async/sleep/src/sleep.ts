import { checkDuration, optionsIn } from '@dashlet/check';
import { startTimer, watch, type Abortable } from '@dashlet/schedule';

/**
 * Gives a promise that resolves after a number of milliseconds.
 *
 * Unlike `setTimeout`, it also waits out times of more than 24 days.
 *
 * @param ms How long to wait. With `Infinity` only the signal ends the wait, and no timer keeps the process alive.
 * @param [options] How to end the wait early.
 * @param [options.signal] An AbortSignal that clears the timer and rejects with its reason. By default, none.
 * @returns A promise that resolves with no value.
 * @see withTimeout, retry, delay
 * @keywords wait, pause, promise delay, await a timeout
 * @example
 * const order = [];
 * await Promise.all([sleep(20).then(() => order.push('slow')), sleep(1).then(() => order.push('quick'))]);
 * order; // => ['quick', 'slow']
 */
export function sleep(ms: number, options?: Abortable): Promise<void>;
export function sleep(ms: number): Promise<void>;
export function sleep(ms: number, options?: Abortable): Promise<void> {
  return new Promise((resolve, reject) => {
    checkDuration(ms, 'ms');
    // As the callback of `map` or `mapAsync`, it gets an index in place of options.
    const { signal } = optionsIn(typeof options === 'number' ? undefined : options);
    const unwatch = watch(signal, (reason) => {
      stopTimer();
      unwatch();
      reject(reason);
    });
    const stopTimer = startTimer(() => {
      unwatch();
      resolve();
    }, ms);
  });
}
