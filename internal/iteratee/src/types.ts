import type { ItemOf, NoInference, Visitor } from '@dashlet/collection';
import type { Loose, NextSteps, Path, ValueAt } from '@dashlet/path';

/** A resolved iteratee. */
export type Callback = (value: unknown, key?: unknown, collection?: unknown) => unknown;

// Written out under `unknown extends T`, this `unknown` would stand for `T`, and a pattern's values would be
// inferred as items.
type AnyPattern = Readonly<Record<PropertyKey, unknown>>;

/** What else a field may be compared with: any string for an enum of them, say, or a part of an object. */
type Comparable<Field> = Field extends string
  ? string
  : Field extends number
    ? number
    : Field extends object
      ? object
      : never;

/** An object that items are matched against: any of their keys, with values that are matched in part too. */
export type Pattern<T> = unknown extends T
  ? AnyPattern
  : T extends object
    ? { readonly [K in keyof T]?: T[K] | Comparable<T[K]> | null | undefined }
    : never;

/** What may stand for a function: a path, a `[path, value]` pair, a pattern, or nothing for the item itself. */
export type Shorthand<T> = PropertyKey | readonly [Path, unknown] | Pattern<T> | null | undefined;

/** A function that is called for each item of a list. */
export type ListCallback<T, Result = unknown> = (value: T, index: number, list: T[]) => Result;

/** The iteratee of a method that passes `(value, index, list)`. */
export type Iteratee<T> = ListCallback<T> | Shorthand<T>;

/** The iteratee of a method that passes the value alone. */
export type ValueIteratee<T> = ((value: T) => unknown) | Shorthand<T>;

/** The iteratee of a method that passes `(value, key, collection)`. */
export type CollectionIteratee<C> = Visitor<C> | Shorthand<ItemOf<C>>;

/**
 * The type that the compiler found at a path, or `any` where it found none or waits on a type parameter. `Expected` is
 * inferred from an annotation on the result, which may rule out `undefined`.
 */
export type Found<Value, Expected = unknown> = [Value] extends [infer Known]
  ? unknown extends Known
    ? Loose
    : [Known] extends [undefined]
      ? Loose
      : [Known] extends [Expected]
        ? Known
        : [Known] extends [Expected | undefined]
          ? Expected
          : Known
  : Loose;

/** What an iteratee of type `I` gives for an item of type `T`. */
export type IterateeResult<T, I, Expected = unknown> = I extends null | undefined
  ? T
  : I extends (...args: never[]) => infer Result
    ? Result
    : I extends PropertyKey
      ? Found<ValueAt<T, I>, Expected>
      : boolean;

/** The paths that an editor offers as a shorthand for items of type `T`, where `P` is the text so far. */
export type OfferedPath<T, P> = P | NextSteps<T, P>;

/** While `T` is a type parameter its patterns cannot be checked, and any is accepted. */
type Matcher<T> = [Pattern<T> | readonly [Path, unknown], Loose][[T] extends [unknown] ? 0 : 1];

/**
 * The function `Fn` or a `Shorthand`, for items of type `T`, with paths on offer. Only `P` is inferred from it, and it
 * stands for `string`, beside which the offers would be lost.
 */
export type OrShorthand<Fn, T, P> =
  | NoInference<Fn | number | symbol, T>
  | OfferedPath<T, P>
  | Matcher<T>
  | null
  | undefined;
