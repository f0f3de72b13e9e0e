import type { AnyFunction } from '@dashlet/call';
import { isError } from 'dashlet.iserror';

/**
 * Calls a function, and returns its result or the error that it throws.
 *
 * @param fn The function to call at once.
 * @param args What to pass to the function.
 * @returns The function's result, or what it threw. A thrown value that is no error becomes the message of one.
 * @see isError, defaultTo
 * @keywords try catch, safe call, catch error as value
 * @example
 * attempt(JSON.parse, '[1]'); // => [1]
 * attempt(JSON.parse, '[1').name; // => 'SyntaxError'
 */
export function attempt<Result>(fn: AnyFunction<Result>, ...args: unknown[]): Result | Error {
  try {
    return fn(...args);
  } catch (thrown) {
    return isError(thrown) ? thrown : new Error(toMessage(thrown));
  }
}

/** Never throws, though a symbol or an object with no prototype does when it is turned into text. */
function toMessage(thrown: unknown): string | undefined {
  try {
    return thrown === undefined ? thrown : String(thrown);
  } catch {
    return Object.prototype.toString.call(thrown);
  }
}
