import { checkFunction } from '@dashlet/check';
import { attempt } from 'dashlet.attempt';

/**
 * Calls an async function, and resolves to its result or to the error that it fails with.
 *
 * As in `attempt`, a failure with a value that is no error becomes the message of one.
 *
 * @param fn The function to call. It fails by throwing or rejecting.
 * @param args What to pass to `fn`.
 * @returns A promise of the result or the error. It rejects only if `fn` is no function.
 * @see attempt, isError, retry
 * @keywords await without try catch, error as a value, catch a rejection, safe await
 * @example
 * const parse = async (text) => JSON.parse(text);
 * await attemptAsync(parse, '[1]'); // => [1]
 * (await attemptAsync(parse, '[1')).name; // => 'SyntaxError'
 */
export function attemptAsync<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  ...args: Args
): Promise<Awaited<Result> | Error>;
export async function attemptAsync(
  fn: (...args: unknown[]) => unknown,
  ...args: unknown[]
): Promise<unknown> {
  checkFunction(fn, 'fn');
  try {
    return await fn(...args);
  } catch (thrown) {
    return attempt((): never => {
      throw thrown;
    });
  }
}
