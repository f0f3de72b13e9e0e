import type {
  ArrayRule,
  ConvertedKeys,
  DeepFrozen,
  KeyCaseOptions,
  Merged,
  Rekeyed,
  Thinned,
} from '@dashlet/branch';
import type { AnyFunction } from '@dashlet/call';
import type { Visitor } from '@dashlet/collection';
import type { NextSteps, Path, ValueAt } from '@dashlet/path';
import type { After, Setup } from '../types.js';
import type { Loose } from './arguments.js';

type Each<T> = 0 extends 1 & T
  ? T
  : T extends Iterable<infer Item> | AsyncIterable<infer Item>
    ? Item
    : never;
type ResultOf<T> = T extends AnyFunction<infer Result> ? Awaited<Result> : Awaited<T>;
type ArgsOf<F> = F extends (...args: infer Args) => unknown ? Args : never;
type Step<In, Out> = (value: In) => Out;
type Known<Value> = unknown extends Value ? Loose : [Value] extends [undefined] ? Loose : Value;
type Spread<T> = { sample?: boolean | undefined; by?: Visitor<T> | undefined };

type MethodOf<S extends Setup, Name> = S['methods'][Name & keyof S['methods']];

/** An argument of the step's own method, such as its options. */
type Arg<S extends Setup, Name, Position extends number> = ArgsOf<MethodOf<S, Name>>[Position];

/** The function `T` as a method wraps it: async, and with the members that the method adds. */
type Wrapped<
  T,
  S extends Setup,
  Name,
  Members = MethodOf<S, Name> extends AnyFunction<infer Made> ? Made : never,
> = ((...args: ArgsOf<T>) => Promise<ResultOf<T>>) & Pick<Members, keyof Members>;

/** Steps for the generic methods that lodash lacks. */
export interface ModernSteps<T, S extends Setup> {
  mapAsync<Result>(
    fn: (item: Each<T>, index: number) => Result,
    options?: Arg<S, 'mapAsync', 2>,
  ): After<'mapAsync', Promise<Awaited<Result>[]>, S>;
  filterAsync(
    test: (item: Each<T>, index: number) => unknown,
    options?: Arg<S, 'filterAsync', 2>,
  ): After<'filterAsync', Promise<Each<T>[]>, S>;
  forEachAsync(
    fn: (item: Each<T>, index: number) => unknown,
    options?: Arg<S, 'forEachAsync', 2>,
  ): After<'forEachAsync', Promise<void>, S>;
  retry(options?: Arg<S, 'retry', 1>): After<'retry', Promise<ResultOf<T>>, S>;
  withTimeout(ms: number, options?: Arg<S, 'withTimeout', 2>): After<'withTimeout', Promise<ResultOf<T>>, S>;
  attemptAsync(...args: ArgsOf<T>): After<'attemptAsync', Promise<ResultOf<T> | Error>, S>;
  limitAsync(
    concurrency: number,
    options?: Arg<S, 'limitAsync', 2>,
  ): After<'limitAsync', Wrapped<T, S, 'limitAsync'>, S>;
  debounceAsync(
    wait: number,
    options?: Arg<S, 'debounceAsync', 2>,
  ): After<'debounceAsync', Wrapped<T, S, 'debounceAsync'>, S>;
  memoizeAsync(options?: Arg<S, 'memoizeAsync', 1>): After<'memoizeAsync', Wrapped<T, S, 'memoizeAsync'>, S>;
  memoizeArgs(options?: Arg<S, 'memoizeArgs', 1>): After<'memoizeArgs', T & { clear(): void }, S>;
  memoizeOne(
    isEqual?: (args: ArgsOf<T>, lastArgs: ArgsOf<T>) => unknown,
  ): After<'memoizeOne', T & { clear(): void }, S>;
  mergeDeep<Rule extends ArrayRule = 'replace'>(options?: {
    arrays?: Rule | Extract<ArrayRule, Function> | undefined;
  }): After<'mergeDeep', Merged<Extract<T, readonly unknown[]>, Rule>, S>;
  mapKeysDeep(fn: Arg<S, 'mapKeysDeep', 1>): After<'mapKeysDeep', Rekeyed<T>, S>;
  camelCaseKeys<Deep extends boolean = true, Kept extends string | RegExp = never>(
    options?: KeyCaseOptions<Deep, Kept>,
  ): After<'camelCaseKeys', ConvertedKeys<T, 'camel', Deep, Kept>, S>;
  snakeCaseKeys<Deep extends boolean = true, Kept extends string | RegExp = never>(
    options?: KeyCaseOptions<Deep, Kept>,
  ): After<'snakeCaseKeys', ConvertedKeys<T, 'snake', Deep, Kept>, S>;
  setPath<const P extends Path = Path>(
    path: P | NextSteps<T, P>,
    value: Known<ValueAt<T, P>>,
  ): After<'setPath', T, S>;
  updatePath<const P extends Path = Path>(
    path: P | NextSteps<T, P>,
    fn: Step<Known<ValueAt<T, P>>, Known<ValueAt<T, P>>>,
  ): After<'updatePath', T, S>;
  omitDeepBy(test: Arg<S, 'omitDeepBy', 1>): After<'omitDeepBy', Thinned<T>, S>;
  sortKeys(options?: Arg<S, 'sortKeys', 1>): After<'sortKeys', T, S>;
  deepFreeze(): After<'deepFreeze', DeepFrozen<T>, S>;
  walk(visit: Arg<S, 'walk', 1>): After<'walk', T, S>;
  pipe<A>(a: Step<T, A>): After<'pipe', A, S>;
  pipe<A, B>(a: Step<T, A>, b: Step<A, B>): After<'pipe', B, S>;
  pipe<A, B, C>(a: Step<T, A>, b: Step<A, B>, c: Step<B, C>): After<'pipe', C, S>;
  pipe(...fns: Step<Loose, unknown>[]): After<'pipe', Loose, S>;
  chunkBy(fn: (item: Each<T>, index: number) => unknown): After<'chunkBy', Each<T>[][], S>;
  windowed(size: number, options?: Arg<S, 'windowed', 2>): After<'windowed', Each<T>[][], S>;
  combinations(size: number): After<'combinations', Each<T>[][], S>;
  cartesianProduct<Lists extends Iterable<unknown>[]>(
    ...lists: Lists
  ): After<'cartesianProduct', [Each<T>, ...{ [I in keyof Lists]: Each<Lists[I]> }][], S>;
  percentile(p: number, by?: Visitor<T>): After<'percentile', number, S>;
  variance(options?: Spread<T>): After<'variance', number, S>;
  standardDeviation(options?: Spread<T>): After<'standardDeviation', number, S>;
}

type Job = () => Promise<1>;
type Index = (item: 1, index: number) => 2;

/** One call of each of those methods. */
export interface ModernShapes {
  mapAsync: (items: AsyncIterable<1>, fn: Index, options: { concurrency: 1 }) => Promise<unknown[]>;
  filterAsync: ModernShapes['mapAsync'];
  forEachAsync: (items: AsyncIterable<1>, fn: Index, options: { failFast: false }) => Promise<void>;
  retry: (fn: (attempt: number) => 1, options: { retries: 1 }) => Promise<unknown>;
  withTimeout: (work: (signal: { aborted: boolean }) => 1, ms: 1) => Promise<unknown>;
  attemptAsync: (fn: Job) => Promise<1 | Error>;
  limitAsync: (fn: Job, concurrency: 1) => { active: number };
  debounceAsync: (fn: Job, wait: 1) => { pending(): boolean };
  memoizeAsync: (fn: Job, options: { maxAge: 1 }) => { clear(): void };
  memoizeArgs: ModernShapes['memoizeAsync'];
  memoizeOne: (fn: Job) => { clear(): void };
  mergeDeep: (objects: [{}], options: { arrays: 'union' }) => unknown;
  mapKeysDeep: (value: 1, fn: (value: unknown, key: string, parent: object) => 1) => 1;
  camelCaseKeys: (value: { a_b: 1 }) => { aB: 1 };
  snakeCaseKeys: (value: { aB: 1 }) => { a_b: 1 };
  setPath: (object: { a: 1 }, path: 'a' | ['a'], value: 1) => { a: 1 };
  updatePath: (object: { a: 1 }, path: 'a' | ['a'], fn: Step<1, 1>) => { a: 1 };
  omitDeepBy: (value: 1, test: (value: unknown, key: unknown, parent: object) => 2) => 1;
  sortKeys: (object: 1, options: { deep: true }) => 1;
  deepFreeze: (value: 1) => 1;
  walk: (value: 1, visit: (value: unknown, path: unknown[]) => 'skip') => 1;
  pipe: (value: 1, step: Step<1, 2>) => 2;
  chunkBy: (items: Set<1>, fn: Index) => 1[][];
  windowed: (items: Set<1>, size: 1, options: { step: 1 }) => 1[][];
  combinations: (items: Set<1>, size: 1) => 1[][];
  cartesianProduct: (first: Set<1>, second: Set<2>) => [1, 2][];
  percentile: (items: Set<1>, p: 50, by: () => 1) => number;
  variance: (items: Set<1>, options: { sample: true }) => number;
  standardDeviation: ModernShapes['variance'];
}

/** Whether a function is the method of that name. Programs have long had steps of their own by these names. */
export type IsModern<Name extends keyof ModernShapes, F> = F extends ModernShapes[Name]
  ? unknown[] extends ArgsOf<F>
    ? false
    : true
  : false;
