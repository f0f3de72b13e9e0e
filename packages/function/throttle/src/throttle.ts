import { debounce, type Debounced } from 'dashlet.debounce';

// oxlint-disable-next-line typescript/no-explicit-any -- as a constraint, only `any` admits unannotated parameters
type AnyFunction = (...args: any[]) => any;

export interface ThrottleOptions {
  /** Run at the start of a period. On by default. */
  leading?: boolean | undefined;
  /** Run at the end of a period, if a call is waiting. On by default. */
  trailing?: boolean | undefined;
}

/**
 * Makes a function that runs at most once in each period, however often it is called.
 *
 * @param fn What to run. It gets the arguments and `this` of the latest call.
 * @param [wait] The length of a period, in milliseconds. By default, 0.
 * @param [options] At which ends of a period to run.
 * @param [options.leading] Whether the first call runs at once. By default, true.
 * @param [options.trailing] Whether the latest of the calls that follow runs when the period ends. By default, true.
 * @returns A function that gives the result of the latest run. Its `cancel()` drops the waiting call, `flush()` runs
 *   it at once, and `pending()` tells whether there is one.
 * @see debounce, before, once
 * @keywords rate limit, scroll handler, limit call frequency, at most every n milliseconds
 * @example
 * const drawn = [];
 * const draw = throttle((x) => drawn.push(x), 1000);
 * [10, 20, 30].forEach((x) => draw(x));
 * drawn; // => [10]
 * draw.flush();
 * drawn; // => [10, 30]
 */
export function throttle<F extends AnyFunction>(
  fn: F,
  wait?: number,
  options?: ThrottleOptions & { leading?: true },
): Debounced<F, never>;
export function throttle<F extends AnyFunction>(
  fn: F,
  wait?: number,
  options?: ThrottleOptions,
): Debounced<F>;
export function throttle(fn: AnyFunction, wait?: number, options?: ThrottleOptions): Debounced<AnyFunction> {
  const settings: ThrottleOptions = Object(options);
  const isOn = (edge: keyof ThrottleOptions) => !(edge in settings) || settings[edge];
  return debounce(fn, wait, { leading: isOn('leading'), trailing: isOn('trailing'), maxWait: wait });
}
