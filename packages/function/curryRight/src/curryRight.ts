import {
  assertFunction,
  curried,
  PLACEHOLDER,
  type AnyArguments,
  type AnyFunction,
  type CurriedRight,
  type HasPlaceholder,
  type Take,
} from '@dashlet/call';
import { toInteger } from '@dashlet/coerce';

export interface CurryRight extends HasPlaceholder {
  <P extends AnyArguments, Result, Arity extends number = number>(
    fn: (...args: P) => Result,
    arity?: Arity,
  ): CurriedRight<Take<P, Arity>, Result>;
  // These take a type argument for each parameter.
  <A, Result>(fn: (a: A) => Result, arity?: number): CurriedRight<[A], Result>;
  <A, B, Result>(fn: (a: A, b: B) => Result, arity?: number): CurriedRight<[A, B], Result>;
  <A, B, C, Result>(fn: (a: A, b: B, c: C) => Result, arity?: number): CurriedRight<[A, B, C], Result>;
  <A, B, C, D, Result>(
    fn: (a: A, b: B, c: C, d: D) => Result,
    arity?: number,
  ): CurriedRight<[A, B, C, D], Result>;
  <A, B, C, D, E, Result>(
    fn: (a: A, b: B, c: C, d: D, e: E) => Result,
    arity?: number,
  ): CurriedRight<[A, B, C, D, E], Result>;
}

/**
 * Makes a function that takes its arguments over several calls, last ones first, and runs once it has them all.
 *
 * Each call's arguments go, in their own order, before those of earlier calls. `curryRight.placeholder` keeps a
 * position open.
 *
 * @param fn The function to run at the end.
 * @param [arity] How many arguments to wait for. By default, `fn.length`, which leaves out optional and rest
 *   parameters.
 * @returns A function that gives another like itself while arguments are missing, and then what `fn` gives.
 * @see curry, partialRight, flip
 * @keywords curry from the right, data last, reverse currying
 * @example
 * const address = curryRight((host, port, path) => `${host}:${port}${path}`);
 * address('/shop')('db', 5432); // => 'db:5432/shop'
 * address(80, curryRight.placeholder)('/')('web'); // => 'web:80/'
 */
export const curryRight: CurryRight = /* @__PURE__ */ Object.assign(
  (fn: AnyFunction, arity?: number, fromMap?: unknown) => {
    assertFunction(fn);
    const count = fromMap || arity === undefined ? fn.length : toInteger(arity);
    return curried(fn, count, curryRight.placeholder, true);
  },
  { placeholder: PLACEHOLDER },
);
