import { assertFunction, callOrConstruct, isConstructing, type AnyFunction } from '@dashlet/call';

type Reversed<P extends unknown[]> = P extends [infer Head, ...infer Rest]
  ? [...Reversed<Rest>, Head]
  : P extends []
    ? []
    : P[number][];

/**
 * Makes a function that passes its arguments on in reverse order.
 *
 * @param fn The function that gets the last argument first.
 * @returns A function that calls `fn` and passes on `this` and `new`.
 * @see flip2, rearg, partialRight
 * @keywords reverse arguments, backwards parameter order
 * @example
 * flip((a, b, c) => a + b + c)('x', 'y', 'z'); // => 'zyx'
 */
export function flip<F extends AnyFunction>(fn: F): (...args: Reversed<Parameters<F>>) => ReturnType<F> {
  assertFunction(fn);
  return function flipped(this: unknown, ...args: unknown[]) {
    const isNew = isConstructing(this, flipped);
    // The usual calls build no list.
    if (!isNew && args.length === 2) return fn.call(this, args[1], args[0]);
    if (!isNew && args.length === 3) return fn.call(this, args[2], args[1], args[0]);
    return callOrConstruct(fn, isNew, this, args.reverse());
  };
}
