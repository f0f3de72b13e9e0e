/** Any function. */
// oxlint-disable-next-line typescript/no-explicit-any -- as a constraint, only `any` admits unannotated parameters
export type AnyFunction<Result = any> = (...args: any[]) => Result;

/** Throws a TypeError unless the value is a function. */
export function assertFunction(value: unknown): asserts value is AnyFunction {
  if (typeof value !== 'function') throw new TypeError('Expected a function');
}

/** Calls `fn` on `receiver`, or constructs it if its wrapper was called with `new`. */
export function callOrConstruct(
  fn: AnyFunction,
  isNew: boolean,
  receiver: unknown,
  args: unknown[],
): unknown {
  return isNew ? Reflect.construct(fn, args) : fn.apply(receiver, args);
}

/** Wraps `fn` so that it gets the arguments that `arrange` returns. `arrange` may change the list it is given. */
export function rearranged(fn: AnyFunction, arrange: (args: unknown[]) => unknown[]): AnyFunction {
  assertFunction(fn);
  return function forward(this: unknown, ...args) {
    return callOrConstruct(fn, this instanceof forward, this, arrange(args));
  };
}
