import { assertFunction, type AnyFunction } from '@dashlet/call';
import { toInteger } from '@dashlet/coerce';

/**
 * Makes a function that runs from its call number `count` on. Earlier calls give `undefined`.
 *
 * @example
 * const finish = after(3, () => 'all in');
 * [finish(), finish(), finish(), finish()]; // => [undefined, undefined, 'all in', 'all in']
 */
export function after<F extends AnyFunction>(count: number, fn: F): F {
  assertFunction(fn);
  const first = toInteger(count);
  let calls = 0;
  return function (this: unknown, ...args: unknown[]) {
    return ++calls >= first ? fn.apply(this, args) : undefined;
  } as F;
}
