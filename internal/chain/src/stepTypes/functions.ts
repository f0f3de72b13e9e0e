import type { AnyFunction } from '@dashlet/call';
import type { ValueIteratee } from '@dashlet/iteratee';
import type { After, Chain, Setup } from '../types.js';
import type { Many } from './arguments.js';

type Returning<F, Result> = F extends (...args: infer Args) => unknown ? (...args: Args) => Result : never;

type Postponed<F> =
  F extends AnyFunction<infer Result>
    ? Returning<F, Result | undefined> & { cancel(): void; flush(): Result | undefined; pending(): boolean }
    : never;

interface Pacing {
  leading?: boolean;
  trailing?: boolean;
  maxWait?: number;
}

/** Steps that wrap a function and keep its parameters, and steps that work on the value as a whole. */
export interface FunctionSteps<T, S extends Setup> {
  once(): After<'once', T, S>;
  memoize(toKey?: Returning<T, unknown>): After<'memoize', T & { cache: Map<unknown, unknown> }, S>;
  debounce(wait?: number, options?: Pacing): After<'debounce', Postponed<T>, S>;
  throttle(wait?: number, options?: Pacing): After<'throttle', Postponed<T>, S>;
  negate(): After<'negate', Returning<T, boolean>, S>;

  chain(): Chain<T, { methods: S['methods']; endings: never; input: S['input'] }>;
  applyIf<Result>(step: (value: T) => Result, test?: ValueIteratee<T>): After<'applyIf', Result | T, S>;
  applyIfNotNil<Result>(
    step: (value: NonNullable<T>) => Result,
  ): After<'applyIfNotNil', Result | Extract<T, null | undefined>, S>;
  applyCatch<Result, Fallback = undefined>(
    step: (value: T) => Result,
    caught?: Many<abstract new (...args: never[]) => unknown> | null,
    fallback?: Fallback,
  ): After<'applyCatch', Result | Fallback, S>;
  defaultTo<Fallback>(fallback: Fallback): After<'defaultTo', NonNullable<T> | Fallback, S>;
}
