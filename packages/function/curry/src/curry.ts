import {
  assertFunction,
  curried,
  PLACEHOLDER,
  type AnyArguments,
  type AnyFunction,
  type Curried,
  type HasPlaceholder,
  type Take,
} from '@dashlet/call';
import { toInteger } from '@dashlet/coerce';

export interface Curry extends HasPlaceholder {
  <P extends AnyArguments, Result, Arity extends number = number>(
    fn: (...args: P) => Result,
    arity?: Arity,
  ): Curried<Take<P, Arity>, Result>;
  // These take a type argument for each parameter.
  <A, Result>(fn: (a: A) => Result, arity?: number): Curried<[A], Result>;
  <A, B, Result>(fn: (a: A, b: B) => Result, arity?: number): Curried<[A, B], Result>;
  <A, B, C, Result>(fn: (a: A, b: B, c: C) => Result, arity?: number): Curried<[A, B, C], Result>;
  <A, B, C, D, Result>(fn: (a: A, b: B, c: C, d: D) => Result, arity?: number): Curried<[A, B, C, D], Result>;
  <A, B, C, D, E, Result>(
    fn: (a: A, b: B, c: C, d: D, e: E) => Result,
    arity?: number,
  ): Curried<[A, B, C, D, E], Result>;
}

/**
 * Makes a function that takes its arguments over several calls, and runs once it has them all.
 *
 * `curry.placeholder` keeps a position open for a later call; assign to it to choose another placeholder. If the last
 * call uses `new`, so does the run.
 *
 * @param fn The function to run at the end.
 * @param [arity] How many arguments to wait for. By default, `fn.length`, which leaves out optional and rest
 *   parameters.
 * @returns A function that gives another like itself while arguments are missing, and then what `fn` gives.
 * @see curryRight, partial, uncurry, flow
 * @keywords currying, one argument at a time, auto curry
 * @example
 * const address = curry((host, port, path) => `${host}:${port}${path}`);
 * address('db')(5432)('/shop'); // => 'db:5432/shop'
 * address(curry.placeholder, 80)('web', '/'); // => 'web:80/'
 */
export const curry: Curry = /* @__PURE__ */ Object.assign(
  (fn: AnyFunction, arity?: number, fromMap?: unknown) => {
    assertFunction(fn);
    return curried(
      fn,
      fromMap || arity === undefined ? fn.length : toInteger(arity),
      curry.placeholder,
      false,
    );
  },
  { placeholder: PLACEHOLDER },
);
