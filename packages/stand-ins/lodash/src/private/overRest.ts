import type { AnyFunction } from '@dashlet/call';

/** Like `rest`, but the function gets what `transform` makes of the gathered arguments. */
export function overRest(fn: AnyFunction, start: number | undefined, transform: AnyFunction): AnyFunction {
  const named = Math.max(start === undefined ? fn.length - 1 : start, 0);
  return function (this: unknown, ...args) {
    const gathered = args.splice(named);
    args[named] = transform(gathered);
    return fn.apply(this, args);
  };
}
