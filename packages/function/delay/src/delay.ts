import { assertFunction, type AnyFunction } from '@dashlet/call';
import { toNumber } from '@dashlet/coerce';

declare function setTimeout(callback: () => void, milliseconds: number): number;

/**
 * Calls a function after `wait` milliseconds, with any further arguments. Returns the timer, for `clearTimeout`.
 *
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
