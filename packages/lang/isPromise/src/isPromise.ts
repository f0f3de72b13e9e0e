import { isThenable } from '@dashlet/schedule';

/**
 * Tells whether a value is something that `await` waits for: any object or function with a `then` method.
 *
 * Promises of other realms and libraries count, so the value need not have `catch` or `finally`.
 *
 * @param value A result that may or may not be ready.
 * @returns `true` for a promise or another thenable.
 * @see isFunction, attemptAsync
 * @keywords thenable, is awaitable, sync or async result, is-promise
 * @example
 * isPromise(Promise.resolve(1)); // => true
 * isPromise({ then() {} }); // => true
 * isPromise(async () => {}); // => false
 */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isThenable(value);
}
