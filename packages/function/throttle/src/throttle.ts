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
 * Makes a function that runs at most once every `wait` milliseconds, however often it is called.
 *
 * The first call runs at once, unless `leading` is false. The latest of the calls that follow runs when the period
 * ends, unless `trailing` is false. Every call returns the result of the latest run. The function has `cancel()`,
 * `flush()` and `pending()`.
 *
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
