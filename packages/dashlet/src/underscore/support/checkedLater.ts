import type { AnyFunction } from '@dashlet/call';

/** Underscore lets a program wrap something that is no function, as long as the wrapper is never run. */
export function checkedLater<F extends AnyFunction>(fn: F): F {
  if (typeof fn === 'function') return fn;
  const refuse: AnyFunction = () => {
    throw new TypeError(`Cannot call a wrapped value of type ${typeof fn}`);
  };
  return refuse as F;
}
