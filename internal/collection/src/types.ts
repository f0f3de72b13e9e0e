/** An array or array-like, or nothing, which counts as empty. */
export type List<T> = ArrayLike<T> | null | undefined;

/** Anything that the collection methods walk. */
export type Collection = object | string | null | undefined;

/**
 * Accepts anything once `T` is known, and nothing while it is a type parameter. It passes generic callers on to an
 * overload whose result needs no resolving. Naming `T` in a branch is what makes the compiler wait.
 */
export type Concrete<T> = T extends unknown ? unknown : T & never;

/**
 * `Parameter`, but nothing is inferred from it for `T`, which is so left to the collection. With `strict` off, a callback
 * that takes anything would otherwise widen the items to `unknown`. A function type is hidden only as part of a union.
 */
export type NoInference<Parameter, T> = [Parameter][[T] extends [unknown] ? 0 : never];

// Nothing is known of the values of an `object` or a `{}`, and callers use them as they see fit.
// oxlint-disable-next-line typescript/no-explicit-any
type PropertyOf<O> = keyof O extends never ? any : O[keyof O];

// The types below begin with `C extends infer Known`. While `C` is a type parameter, the compiler tries its constraint,
// and failing that takes `Known` for `unknown`. That case treats `C` as a plain object, as generic code expects.

/** The type of a collection's values. */
export type ItemOf<C> = C extends infer Known
  ? unknown extends Known
    ? PropertyOf<C>
    : Known extends null | undefined
      ? never
      : Known extends ArrayLike<infer T>
        ? T
        : Known extends ReadonlyMap<unknown, infer T>
          ? T
          : Known extends ReadonlySet<infer T>
            ? T
            : Known extends IterableIterator<infer T>
              ? T
              : PropertyOf<Known>
  : never;

type KeyOfKnown<C> = 0 extends 1 & C
  ? C
  : C extends null | undefined
    ? never
    : C extends ReadonlyMap<infer K, unknown>
      ? K
      : C extends ArrayLike<unknown> | ReadonlySet<unknown> | IterableIterator<unknown>
        ? number
        : string;

/**
 * The type of the key that comes with each of a collection's values. `NoInference` keeps the compiler from allowing for a
 * Map under a constraint such as `object`.
 */
export type KeyOf<C> = C extends infer Known ? NoInference<KeyOfKnown<Known>, Known> : never;

/** A function that is called for each value of a collection. */
export type Visitor<C, Result = unknown> = (
  value: ItemOf<C>,
  key: KeyOf<C>,
  collection: NonNullable<C>,
) => Result;

/** The type of an object's property values. Unlike `ItemOf`, it does not look inside Maps, Sets and iterators. */
export type ValueOf<O> = O extends infer Known
  ? unknown extends Known
    ? PropertyOf<O>
    : Known extends null | undefined
      ? never
      : Known extends ArrayLike<infer T>
        ? T
        : PropertyOf<Known>
  : never;

/** A function that is called for each property of an object. */
export type PropertyVisitor<O, Result = unknown> = (
  value: ValueOf<O>,
  key: string,
  object: NonNullable<O>,
) => Result;

/** A `Visitor` that narrows the values which pass it. */
export type Guard<C, Narrowed extends ItemOf<C>> = (
  value: ItemOf<C>,
  key: KeyOf<C>,
  collection: NonNullable<C>,
) => value is Narrowed;

/** A `Guard` for the items of a list. */
export type ListGuard<T, Narrowed extends T> = (value: T, index: number, list: T[]) => value is Narrowed;

/** A function that folds each value of a collection into a result. */
export type Reducer<C, Result> = (
  result: Result,
  value: ItemOf<C>,
  key: KeyOf<C>,
  collection: NonNullable<C>,
) => Result;

/** A `Reducer` for the items of a list. */
export type ListReducer<T, Result> = (result: Result, value: T, index: number, list: T[]) => Result;

/** A `[key, value]` pair of an object, a Map or a Set. */
export type PairOf<O> = 0 extends 1 & O
  ? [string, O]
  : O extends ReadonlyMap<infer K, infer V>
    ? [K, V]
    : O extends ReadonlySet<infer V>
      ? [V, V]
      : O extends null | undefined
        ? never
        : [string, ValueOf<O>];
