import { assertFunction, type AnyFunction } from '@dashlet/call';

/** Every list of arguments that the chain of functions `F` can take. */
type Arguments<F> = 0 extends 1 & F
  ? unknown[]
  : F extends (value: infer Arg) => infer Next
    ? [] | [Arg, ...Arguments<Next>]
    : [];

type Applied<F, Args> = Args extends [unknown, ...infer Rest]
  ? Applied<F extends AnyFunction<infer Next> ? Next : never, Rest>
  : F;

/**
 * Turns a chain of one-argument functions into a function that takes the arguments in one call.
 *
 * @param fn The first of the chain, such as `(a) => (b) => a + b`.
 * @returns A function that hands its arguments down the chain. Too few give the function that is next in it, and too
 *   many are a TypeError.
 * @see curry, spread
 * @keywords uncurrying, flatten nested functions, call curried function at once
 * @example
 * const volume = uncurry((width) => (depth) => (height) => width * depth * height);
 * volume(2, 3, 4); // => 24
 * volume(2, 3)(5); // => 30
 */
export function uncurry<F extends AnyFunction>(
  fn: F,
): <Args extends Arguments<F>>(...args: Args) => Applied<F, Args>;
export function uncurry(fn: AnyFunction): AnyFunction {
  assertFunction(fn);
  return function (this: unknown, ...args) {
    return args.reduce((next, arg, index) => {
      if (typeof next !== 'function')
        throw new TypeError(`Expected a function to take argument ${index + 1}`);
      return next.call(this, arg);
    }, fn);
  };
}
