import { toInteger } from '@dashlet/coerce';

type ArgumentAt<Args extends unknown[], Index extends number> = `${Index}` extends keyof Args
  ? Args[Index]
  : Args[number] | undefined;

/**
 * Makes a function that returns its argument at an index. A negative index counts from the last.
 *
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
