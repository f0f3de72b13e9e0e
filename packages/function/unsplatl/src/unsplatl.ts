import { assertFunction, rearranged } from '@dashlet/call';

/**
 * Makes a function that gathers its leading arguments into an array. `rest` gathers trailing arguments.
 *
 * @param fn A function that takes the array first. The last arguments of a call go to its other parameters, which
 *   `fn.length` counts.
 * @returns A function that takes any number of arguments.
 * @see rest, spread
 * @keywords leading rest parameter, variadic with last callback, collect first arguments
 * @example
 * const sentence = unsplatl((words, mark) => words.join(' ') + mark);
 * sentence('mind', 'the', 'gap', '!'); // => 'mind the gap!'
 */
export function unsplatl<Item, Rest extends unknown[], Result>(
  fn: (items: Item[], ...rest: Rest) => Result,
): (...args: [...Item[], ...Rest]) => Result {
  assertFunction(fn);
  const trailing = Math.max(fn.length - 1, 0);
  return rearranged(fn, (args) => {
    const leading = args.splice(0, args.length - trailing);
    return [leading, ...args];
  });
}
