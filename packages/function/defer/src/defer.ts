import { assertFunction, type AnyFunction } from '@dashlet/call';

declare function setTimeout(callback: () => void, milliseconds: number): number;

/**
 * Calls a function on a timer of one millisecond, so after the running code and its promise callbacks.
 *
 * @param fn What to run later. Its result is dropped.
 * @param args What to pass to the function when it runs.
 * @returns The timer, for `clearTimeout`.
 * @see delay, debounce
 * @keywords next tick, run later, set timeout zero
 * @example
 * const order = [];
 * defer((step) => order.push(step), 'later');
 * order.push('now');
 * await new Promise((resolve) => defer(resolve));
 * order; // => ['now', 'later']
 */
export function defer<F extends AnyFunction>(fn: F, ...args: Parameters<F> | []): number;
// Of a function with overloads, `Parameters` sees only the last.
export function defer(fn: AnyFunction, ...args: unknown[]): number;
export function defer(fn: AnyFunction, ...args: unknown[]): number {
  assertFunction(fn);
  return setTimeout(() => void fn(...args), 1);
}
