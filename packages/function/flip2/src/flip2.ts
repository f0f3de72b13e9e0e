import { rearranged } from '@dashlet/call';

/**
 * Makes a function that swaps its first two arguments, and passes the others as they are.
 *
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
