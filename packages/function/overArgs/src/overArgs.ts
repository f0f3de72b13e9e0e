import type { AnyFunction } from '@dashlet/call';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';
import { flattenTo, mapList } from '@dashlet/list';

type Transform = AnyFunction | Shorthand<unknown>;

/**
 * Makes a function that converts each argument with the transform at the same position.
 *
 * @param fn The function that gets the converted arguments.
 * @param transforms Functions or shorthands, one by one or in arrays. Arguments beyond them pass as they are.
 * @returns A function that converts, and then calls `fn`.
 * @see mapArgs, flow, over
 * @keywords transform arguments, coerce parameters, use with
 * @example
 * const total = overArgs((price, count) => price * count, ['price', Number]);
 * total({ price: 4 }, '3'); // => 12
 */
export function overArgs<Result>(
  fn: AnyFunction<Result>,
  ...transforms: (Transform | readonly Transform[])[]
): (...args: unknown[]) => Result {
  const converters = mapList(flattenTo(transforms, 1), toIteratee);
  return function (this: unknown, ...args) {
    const count = Math.min(args.length, converters.length);
    for (let index = 0; index < count; index++) args[index] = converters[index].call(this, args[index]);
    return fn.apply(this, args);
  };
}
