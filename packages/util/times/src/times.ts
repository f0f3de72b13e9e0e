import { toInteger } from '@dashlet/coerce';
import { toIteratee } from '@dashlet/iteratee';

/**
 * Calls a function a number of times, and lists the results.
 *
 * @param count How many calls to make. A count below 1, or too large to be exact, gives an empty list.
 * @param [iteratee] A function that gets the index of the call, from 0. By default, the indexes are listed.
 * @returns A new array with one result for each call.
 * @see range, fill, constant
 * @keywords repeat n times, generate array, loop n times
 * @example
 * times(3, (index) => `seat ${index + 1}`); // => ['seat 1', 'seat 2', 'seat 3']
 * times(2); // => [0, 1]
 */
export function times<T = number>(count: number | bigint, iteratee?: (index: number) => T): T[];
export function times(count: unknown, iteratee?: unknown): unknown[] {
  if (typeof iteratee !== 'function' && iteratee != null) return times(count as number, toIteratee(iteratee));
  const length = toInteger(count);
  if (length < 1 || length > Number.MAX_SAFE_INTEGER) return [];
  const results = new Array<unknown>(length);
  for (let index = 0; index < length; index++) results[index] = iteratee ? iteratee(index) : index;
  return results;
}
