import { assertFunction, rearranged } from '@dashlet/call';

/**
 * Makes a function that gathers its leading arguments into an array, the first parameter of `fn`. The last arguments
 * go to the other parameters, which `fn.length` counts. `rest` gathers trailing arguments.
 *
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
