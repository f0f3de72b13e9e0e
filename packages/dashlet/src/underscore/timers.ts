import type { AnyFunction } from '@dashlet/call';
import { debounce as debounceCalls } from 'dashlet.debounce';
import { checkedLater } from './support/checkedLater.js';

export { defer } from 'dashlet.defer';
export { delay } from 'dashlet.delay';

declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** A function whose calls may be put off. It gives the result of the latest run. */
export interface Paced<F extends AnyFunction> {
  (...args: Parameters<F>): ReturnType<F> | undefined;
  /** Drops the waiting call. */
  cancel(): void;
}

export interface ThrottleOptions {
  /** `false` puts off the first call of a burst too. */
  leading?: boolean | undefined;
  /** `false` drops the calls that come too soon. */
  trailing?: boolean | undefined;
}

/** Runs a function once calls have paused for `wait` milliseconds or, if `immediate`, at the first call after a pause. */
export function debounce<F extends AnyFunction>(fn: F, wait: number, immediate?: boolean): Paced<F> {
  return debounceCalls(checkedLater(fn), wait, { leading: Boolean(immediate), trailing: !immediate });
}

/** Runs a function at most once in `wait` milliseconds. */
export function throttle<F extends AnyFunction>(fn: F, wait: number, options?: ThrottleOptions): Paced<F> {
  // Not dashlet.throttle, which after a trailing run may run again before a full wait has passed.
  const defersFirst = options?.leading === false;
  let waiting: { receiver: unknown; args: unknown[] } | undefined;
  let periodStart: number | undefined;
  let timer: unknown;
  let result: ReturnType<F> | undefined;

  function reset(start?: number): void {
    clearTimeout(timer);
    timer = waiting = undefined;
    periodStart = start;
  }

  function run(start: number | undefined): void {
    const { receiver, args } = waiting!;
    reset(start);
    result = fn.apply(receiver, args);
  }

  function throttled(this: unknown, ...args: unknown[]): ReturnType<F> | undefined {
    const now = Date.now();
    if (defersFirst) periodStart ??= now;
    const elapsed = now - (periodStart ?? -Infinity);
    waiting = { receiver: this, args };
    // A clock that was set back ends the period too.
    if (elapsed >= wait || elapsed < 0) run(now);
    else if (options?.trailing !== false)
      timer ??= setTimeout(() => run(defersFirst ? undefined : Date.now()), wait - elapsed);
    return result;
  }
  throttled.cancel = () => reset();
  return throttled;
}
