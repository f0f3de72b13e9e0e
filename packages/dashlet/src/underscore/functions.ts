import {
  callOrConstruct,
  isConstructing,
  presetFirst,
  rearranged,
  type AnyFunction,
  type Drop,
  type HasPlaceholder,
  type Prefix,
  type Slotted,
  type Unfilled,
} from '@dashlet/call';
import { hasOwn, writeKey } from '@dashlet/path';
import { after as afterCalls } from 'dashlet.after';
import { before as beforeCalls } from 'dashlet.before';
import { negate as negateTest } from 'dashlet.negate';
import { once as onlyOnce } from 'dashlet.once';
import { checkedLater } from './support/checkedLater.js';
import { keysAmong } from './support/flatten.js';
import { root } from './support/root.js';
import type { Fields, Keys } from './types.js';

/** Fixes a function's `this` and its first arguments. `new` still makes a fresh instance. */
export function bind<P extends unknown[], Result, Given extends Prefix<P>>(
  fn: (...args: P) => Result,
  receiver: unknown,
  ...given: Given
): (...args: Drop<P, Given>) => Result;
export function bind(fn: AnyFunction, receiver: unknown, ...given: unknown[]): AnyFunction {
  if (typeof fn !== 'function') throw new TypeError('Bind must be called on a function');
  return function bound(this: unknown, ...args) {
    return callOrConstruct(fn, isConstructing(this, bound), receiver, [...given, ...args]);
  };
}

/** Binds the named methods to their object, in place. */
export function bindAll<T extends object>(object: T, ...names: Keys<keyof T>[]): T {
  const keys = keysAmong(names);
  if (keys.length === 0) throw new Error('bindAll must be passed function names');
  for (const key of keys.reverse())
    writeKey(object, key, bind((object as Fields)[key] as AnyFunction, object));
  return object;
}

/** The type of `partial`. */
export interface PartialCall extends HasPlaceholder {
  <P extends unknown[], Result, Given extends Prefix<Slotted<P>>>(
    fn: (...args: P) => Result,
    ...given: Given
  ): (...args: Unfilled<P, Given>) => Result;
}

function preset(fn: AnyFunction, ...given: unknown[]): AnyFunction {
  return rearranged(checkedLater(fn), presetFirst(given, partial.placeholder));
}

/** Fixes a function's first arguments. `_`, or whatever `partial.placeholder` is set to, leaves one open. */
export const partial: PartialCall = /* @__PURE__ */ Object.assign(preset, {
  placeholder: root,
}) as unknown as PartialCall;

/** Makes a function that calls `wrapper` with `value` before its own arguments. */
export function wrap<T, P extends unknown[], Result>(
  value: T,
  wrapper: (value: T, ...args: P) => Result,
): (...args: P) => Result {
  return preset(wrapper, value);
}

/** Caches a function's results in its `cache` object, by the first argument as a string or by what `keyOf` gives. */
export function memoize<F extends AnyFunction>(
  fn: F,
  keyOf?: (...args: Parameters<F>) => unknown,
): F & { cache: Record<string, ReturnType<F>> };
export function memoize(fn: AnyFunction, keyOf?: AnyFunction): AnyFunction {
  function memoized(this: unknown, ...args: unknown[]): unknown {
    const { cache } = memoized;
    const key = '' + (keyOf ? keyOf.apply(this, args) : args[0]);
    if (!hasOwn(cache, key)) writeKey(cache, key, fn.apply(this, args));
    return cache[key];
  }
  memoized.cache = {} as Fields;
  return memoized;
}

/** Makes a function that runs once, and repeats that result afterwards. */
export function once<F extends AnyFunction>(fn: F): F {
  return onlyOnce(checkedLater(fn));
}

/** Makes a function that does nothing until its call number `count`. */
export function after<F extends AnyFunction>(
  count: number,
  fn: F,
): (...args: Parameters<F>) => ReturnType<F> | undefined {
  // A count that is no number is never reached.
  return afterCalls(Number.isNaN(Number(count)) ? Infinity : count, checkedLater(fn));
}

/** Makes a function that runs until its call number `count`, and from then on repeats its last result. */
export function before<F extends AnyFunction>(count: number, fn: F): F {
  return beforeCalls(Math.ceil(count), checkedLater(fn));
}

/** Makes a test that gives the opposite answer. */
export function negate<P extends unknown[]>(test: (...args: P) => unknown): (...args: P) => boolean {
  return negateTest(checkedLater(test));
}

/** Makes a function that calls the last of these, then passes each result to the one before. */
export function compose<P extends unknown[], A>(f: (...args: P) => A): (...args: P) => A;
export function compose<P extends unknown[], A, B>(g: (a: A) => B, f: (...args: P) => A): (...args: P) => B;
export function compose<P extends unknown[], A, B, C>(
  h: (b: B) => C,
  g: (a: A) => B,
  f: (...args: P) => A,
): (...args: P) => C;
export function compose<Result>(
  ...steps: [AnyFunction<Result>, AnyFunction, AnyFunction, AnyFunction, ...AnyFunction[]]
): (...args: unknown[]) => Result;
export function compose<Steps extends AnyFunction[]>(
  ...steps: number extends Steps['length'] ? Steps : never
): (...args: unknown[]) => unknown;
export function compose(...steps: AnyFunction[]): AnyFunction {
  const innermost = checkedLater(steps.pop()!);
  return function (this: unknown, ...args) {
    return steps.reduceRight((value, step) => step.call(this, value), innermost.apply(this, args));
  };
}

/** Makes a function that gathers its arguments from `start` on into one array, by default for `fn`'s last parameter. */
export function restArguments<Fixed extends unknown[], T, Result>(
  fn: (...args: [...Fixed, T[]]) => Result,
): (...args: [...Fixed, ...T[]]) => Result;
export function restArguments<Result>(
  fn: AnyFunction<Result>,
  start?: number,
): (...args: unknown[]) => Result;
export function restArguments(fn: AnyFunction, start?: number): AnyFunction {
  const count = Number(start ?? fn.length - 1);
  return function (this: unknown, ...args) {
    // A function with no parameters has no place for the rest.
    if (count < 0) return fn.call(this);
    const fixed = Array.from({ length: count }, (_, index) => args[index]);
    return fn.apply(this, [...fixed, args.slice(count)]);
  };
}
