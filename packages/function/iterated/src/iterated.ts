import { assertFunction } from '@dashlet/call';
import { toInteger } from '@dashlet/coerce';

/**
 * Makes a function of `(initial, count)` that applies `step` to its own result `count` times. A count under 1 gives
 * the initial value, and one that could never be reached is a RangeError.
 *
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
