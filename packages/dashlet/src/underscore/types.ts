import type { AnyFunction } from '@dashlet/call';
import type { ValueOf } from '@dashlet/collection';
import type { ValueAt } from '@dashlet/path';

/** An array, anything else with a numeric `length`, or an object. Nothing counts as empty. */
export type Collection = object | string | null | undefined;

/** The type of a collection's values. */
export type Item<C> = ValueOf<C>;

/** The type of the key that comes with each value. */
export type Key<C> = 0 extends 1 & C
  ? C
  : C extends ArrayLike<unknown>
    ? number
    : C extends object
      ? string
      : never;

/** One key, which is never split at dots, or a list of keys. */
export type Path = PropertyKey | readonly PropertyKey[];

/** The type at a literal path of `T`. */
export type At<T, P> = ValueAt<T, P extends readonly unknown[] ? P : [P]>;

/** A function that is called for each value of a collection. */
export type Visitor<C, Result = unknown> = (
  value: Item<C>,
  key: Key<C>,
  collection: NonNullable<C>,
) => Result;

/** A `Visitor` that narrows the values which pass it. */
export type Guard<C, Narrowed extends Item<C>> = (
  value: Item<C>,
  key: Key<C>,
  collection: NonNullable<C>,
) => value is Narrowed;

/** A function that folds each value of a collection into a result. */
export type Reducer<C, Result> = (
  result: Result,
  value: Item<C>,
  key: Key<C>,
  collection: NonNullable<C>,
) => Result;

/** Properties that an item must have, each compared with `===`. */
export type Pattern<T> = unknown extends T
  ? Readonly<Record<string, unknown>>
  : T extends object
    ? Partial<T>
    : never;

/** What may stand for a function: a path, a pattern, or nothing for the item itself. */
export type Shorthand<T> = Path | Pattern<T> | null | undefined;

/** A function or a shorthand. */
export type Iteratee<C> = Visitor<C> | Shorthand<Item<C>>;

/** A function that is called for each property of an object, or a shorthand. */
export type PropertyIteratee<O> =
  | ((value: Item<O>, key: string, object: NonNullable<O>) => unknown)
  | Shorthand<Item<O>>;

/** What the iteratee `I` gives for an item of type `T`. */
export type Outcome<T, I> = I extends (...args: never[]) => infer Result
  ? Result
  : I extends null | undefined
    ? T
    : I extends Path
      ? At<T, I>
      : boolean;

/** `T` without its falsy members. */
export type Truthy<T> = Exclude<T, false | null | undefined | '' | 0 | 0n>;

/** Keys, or arrays of them to any depth. */
export type Keys<K> = K | readonly Keys<K>[];

/** The intersection of a list of sources. */
export type Merged<Sources> = Sources extends [infer First, ...infer Rest]
  ? (0 extends 1 & First ? First : [NonNullable<First>] extends [never] ? unknown : NonNullable<First>) &
      Merged<Rest>
  : unknown;

/** One item of each list, by position. */
export type Row<Lists> = { -readonly [K in keyof Lists]: Item<Lists[K]> };

/** What is left of `T` once one level of array is taken off it. */
export type ShallowItem<T> = T extends readonly (infer Inner)[] ? Inner : T;

/** What a method returns. Anything else stands for itself. */
export type Returned<T> = 0 extends 1 & T ? T : T extends AnyFunction<infer Result> ? Result : T;

/** A test for the properties of an object. */
export type PropertyTest<T> = (value: Item<T>, key: string, object: NonNullable<T>) => unknown;

/** `T` at a path, where each method on the way stands for what it returns. */
export type Resolved<T, P> = P extends readonly [infer Head, ...infer Rest]
  ? Rest extends []
    ? Returned<At<T, Head>>
    : Resolved<Returned<At<T, Head>>, Rest>
  : Returned<At<T, P>>;

/** A resolved iteratee. */
export type Callback = (...args: unknown[]) => unknown;

/** Any value, seen as something to read keys from. */
export type Fields = Record<PropertyKey, unknown>;
