import type { AnyFunction } from '@dashlet/call';
import { toInteger } from '@dashlet/coerce';

type ArgumentAt<Args extends unknown[], Index extends number> = number extends Index
  ? ReturnType<AnyFunction>
  : `${Index}` extends keyof Args
    ? Args[Index]
    : Args[number] | undefined;

/**
 * Makes a function that returns one of its arguments.
 *
 * @param [index] The position of the argument. A negative one counts from the last. By default, 0.
 * @returns A function that gives that argument, or `undefined` if it gets too few.
 * @see identity, nth, rearg
 * @keywords pick an argument, second argument, last argument
 * @example
 * ['x', 'y'].map(nthArg(1)); // => [0, 1]
 * nthArg(-1)('x', 'y', 'z'); // => 'z'
 */
export function nthArg<Index extends number = 0>(
  index?: Index,
): <Args extends unknown[]>(...args: Args) => ArgumentAt<Args, Index>;
export function nthArg(index?: number): (...args: unknown[]) => unknown {
  const position = toInteger(index);
  return (...args) => args[position < 0 ? args.length + position : position];
}
