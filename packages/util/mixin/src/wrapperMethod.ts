import type { AnyFunction } from '@dashlet/call';

/** An instance of a wrapper. The optional fields are those of a wrapper that puts off its steps, as lodash's do. */
interface Wrapper {
  value(): unknown;
  __wrapped__?: unknown;
  __actions__?: unknown[];
  __chain__?: unknown;
}

/** Turns a function into a method of `wrap`'s instances, which gets the wrapped value as its first argument. */
export function toWrapperMethod(wrap: AnyFunction, fn: AnyFunction, chains: boolean): AnyFunction {
  return function (this: Wrapper, ...args) {
    const steps = this.__actions__;
    const wrapsResult = chains || this.__chain__;
    if (wrapsResult && steps) {
      return Object.assign(wrap(this.__wrapped__), {
        __actions__: [...steps, { func: fn, args, thisArg: wrap }],
        __chain__: this.__chain__,
      });
    }
    const result = fn.call(wrap, this.value(), ...args);
    return wrapsResult ? Reflect.construct(wrap, [result]) : result;
  };
}
