import type { IsLeaf } from './types.js';

// oxlint-disable-next-line typescript/no-explicit-any -- a function for arrays meets those of every key, and callers annotate it
type Loose = any;

/** What becomes of two arrays under one key. */
export type ArrayRule =
  | 'replace'
  | 'concat'
  | 'union'
  | ((earlier: Loose[], later: Loose[]) => readonly unknown[]);

type Kind<T> = T extends readonly unknown[] ? 'array' : IsLeaf<T> extends true ? 'leaf' : 'object';

type ItemOf<T> = T extends readonly (infer Item)[] ? Item : never;

/** The value under a key that holds an `A` and then a `B`, neither of them `undefined`. */
type Meet<A, B, Rule> = B extends unknown
  ? A extends unknown
    ? [Kind<A>, Kind<B>] extends ['object', 'object']
      ? MergedPair<A, B, Rule>
      : [Kind<A>, Kind<B>] extends ['array', 'array']
        ? Rule extends 'replace'
          ? B
          : Rule extends (...args: never[]) => infer Result
            ? unknown extends ItemOf<Result>
              ? (ItemOf<A> | ItemOf<B>)[]
              : Result
            : (ItemOf<A> | ItemOf<B>)[]
        : B
    : never
  : never;

type Overridden<A, B, Rule> = 0 extends 1 & (A | B)
  ? Loose
  : unknown extends A | B
    ? unknown
    : (undefined extends B ? A : never) | Meet<A, Exclude<B, undefined>, Rule>;

/** Keys that `B` is sure to give a value. */
type SureKeys<B> = { [K in keyof B]-?: {} extends Pick<B, K> ? never : K }[keyof B];

type MergedPair<A, B, Rule> = {
  -readonly [K in keyof A as K extends SureKeys<B> ? never : K]: K extends keyof B
    ? Overridden<A[K], B[K] | undefined, Rule>
    : A[K];
} & {
  -readonly [K in keyof B as K extends SureKeys<B> ? K : K extends keyof A ? never : K]: K extends keyof A
    ? Overridden<A[K], B[K], Rule>
    : B[K];
} extends infer Both
  ? { [K in keyof Both]: Both[K] }
  : never;

/** `Done` with one more source, which may be missing. */
type WithSource<Done, Source, Rule> = 0 extends 1 & (Done | Source)
  ? Loose
  : [NonNullable<Source>] extends [never]
    ? Done
    : Done extends unknown
      ? [Source] extends [object]
        ? Source extends unknown
          ? MergedPair<Done, Source, Rule>
          : never
        : MergedPair<Done, Partial<NonNullable<Source>>, Rule>
      : never;

/** What merging a list of objects gives. */
export type Merged<
  Sources extends readonly unknown[],
  Rule = 'replace',
  Done = {},
> = Sources extends readonly [infer First, ...infer Rest]
  ? Merged<Rest, Rule, WithSource<Done, First, Rule>>
  : Sources extends readonly []
    ? Done
    : WithSource<
        Done,
        keyof Done extends never ? NonNullable<Sources[number]> : Sources[number] | undefined,
        Rule
      >;
