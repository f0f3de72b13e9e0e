import { rearranged } from '@dashlet/call';

/**
 * Makes a function that swaps its first two arguments, and passes the others as they are.
 *
 * @param fn The function that gets the second argument first.
 * @returns A function that calls `fn`, always with at least two arguments.
 * @see flip, rearg
 * @keywords swap arguments, exchange first two parameters
 * @example
 * flip2((a, b, c) => a + b + c)('x', 'y', 'z'); // => 'yxz'
 */
export function flip2<A, B, Rest extends unknown[], Result>(
  fn: (a: A, b: B, ...rest: Rest) => Result,
): (b: B, a: A, ...rest: Rest) => Result {
  return rearranged(fn, (args) => {
    [args[0], args[1]] = [args[1], args[0]];
    return args;
  });
}
