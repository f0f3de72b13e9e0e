import { assertFunction, type AnyFunction } from '@dashlet/call';
import { toNumber } from '@dashlet/coerce';

declare function setTimeout(callback: () => void, milliseconds: number): number;

/**
 * Calls a function once, after a given time.
 *
 * @param fn What to run later. Its result is dropped.
 * @param wait How long to wait, in milliseconds. What is not a number counts as 0.
 * @param args What to pass to the function when it runs.
 * @returns The timer, for `clearTimeout`.
 * @see defer, debounce
 * @keywords set timeout, call after milliseconds, schedule a call
 * @example
 * await new Promise((resolve) => delay(resolve, 5, 'ready')); // => 'ready'
 */
export function delay<F extends AnyFunction>(fn: F, wait: number, ...args: Parameters<F> | []): number;
// Of a function with overloads, `Parameters` sees only the last.
export function delay(fn: AnyFunction, wait: number, ...args: unknown[]): number;
export function delay(fn: AnyFunction, wait: number, ...args: unknown[]): number {
  assertFunction(fn);
  return setTimeout(() => void fn(...args), toNumber(wait) || 0);
}
