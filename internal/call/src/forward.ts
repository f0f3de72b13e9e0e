/** Any function. */
// oxlint-disable-next-line typescript/no-explicit-any -- as a constraint, only `any` admits unannotated parameters
export type AnyFunction<Result = any> = (...args: any[]) => Result;

/** The constraint of a parameter list. A parameter with no annotation gets `any` from it. */
export type AnyArguments = Parameters<AnyFunction>;

/** A function, taken to be one that `new` works on. The engine refuses the others. */
export type Constructor = AnyFunction & (new (...args: unknown[]) => unknown);

/** Throws a TypeError unless the value is a function. */
export function assertFunction(value: unknown): asserts value is AnyFunction {
  if (typeof value !== 'function') throw new TypeError('Expected a function');
}

/** Calls `fn` with a list that was built for it. `apply` is several times slower than a direct call with these. */
export function callWith(fn: AnyFunction, receiver: unknown, args: unknown[]): unknown {
  if (args.length === 1) return fn.call(receiver, args[0]);
  if (args.length === 2) return fn.call(receiver, args[0], args[1]);
  if (args.length === 3) return fn.call(receiver, args[0], args[1], args[2]);
  return fn.apply(receiver, args);
}

/** Whether a wrapper was called as a constructor: with `new`, or by a subclass on its own instance. */
export function isConstructing(receiver: unknown, wrapper: AnyFunction): boolean {
  return receiver !== undefined && receiver instanceof wrapper;
}

/** Calls `fn` on `receiver`, or constructs it. */
export function callOrConstruct(
  fn: AnyFunction,
  isNew: boolean,
  receiver: unknown,
  args: unknown[],
): unknown {
  return isNew ? Reflect.construct(fn, args) : callWith(fn, receiver, args);
}

/** Wraps `fn` so that it gets the arguments that `arrange` returns. `arrange` may change the list it is given. */
export function rearranged(fn: AnyFunction, arrange: (args: unknown[]) => unknown[]): AnyFunction {
  assertFunction(fn);
  return function forward(this: unknown, ...args) {
    return callOrConstruct(fn, isConstructing(this, forward), this, arrange(args));
  };
}
