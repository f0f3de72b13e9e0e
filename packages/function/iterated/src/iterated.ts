import { assertFunction } from '@dashlet/call';
import { toInteger } from '@dashlet/coerce';

/**
 * Makes a function that applies a step to its own result a given number of times.
 *
 * @param step A function from one value to the next.
 * @returns A function of `(initial, count)`. A count under 1 gives the initial value, and one that could never be
 *   reached is a RangeError.
 * @see times, flow, reduce
 * @keywords apply n times, repeat function, iterate
 * @example
 * const fold = iterated((layers) => layers * 2);
 * fold(1, 7); // => 128
 */
export function iterated<T>(step: (value: T) => T): (initial: T, count: number) => T {
  assertFunction(step);
  return (initial, count) => {
    const times = toInteger(count);
    if (times > Number.MAX_SAFE_INTEGER) throw new RangeError(`Cannot apply a function ${count} times`);
    let value = initial;
    for (let done = 0; done < times; done++) value = step(value);
    return value;
  };
}
