/** An array or array-like, or nothing, which counts as empty. */
export type List<T> = ArrayLike<T> | null | undefined;

/** Anything that the collection methods walk. */
export type Collection = object | string | null | undefined;

/** The type of a collection's values. */
export type ItemOf<C> = 0 extends 1 & C
  ? C
  : C extends null | undefined
    ? never
    : C extends ArrayLike<infer T>
      ? T
      : C extends ReadonlyMap<unknown, infer T>
        ? T
        : C extends ReadonlySet<infer T>
          ? T
          : C extends IterableIterator<infer T>
            ? T
            : keyof C extends never
              ? unknown
              : C[keyof C];

/** The type of the key that comes with each of a collection's values. */
export type KeyOf<C> = 0 extends 1 & C
  ? C
  : C extends null | undefined
    ? never
    : C extends ReadonlyMap<infer K, unknown>
      ? K
      : C extends ArrayLike<unknown> | ReadonlySet<unknown> | IterableIterator<unknown>
        ? number
        : string;

/** A function that is called for each value of a collection. */
export type Visitor<C, Result = unknown> = (
  value: ItemOf<C>,
  key: KeyOf<C>,
  collection: NonNullable<C>,
) => Result;
