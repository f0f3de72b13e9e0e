import type { ItemOf, Visitor } from '@dashlet/collection';
import type { OrExpected, Path, ValueAt } from '@dashlet/path';

/** A resolved iteratee. */
export type Callback = (value: unknown, key?: unknown, collection?: unknown) => unknown;

// Written out under `unknown extends T`, this `unknown` would stand for `T`, and a pattern's values would be
// inferred as items.
type AnyPattern = Readonly<Record<PropertyKey, unknown>>;

/** An object that items are matched against: any of their keys, with values that are matched in part too. */
export type Pattern<T> = unknown extends T
  ? AnyPattern
  : T extends object
    ? { readonly [K in keyof T]?: T[K] | (NonNullable<T[K]> extends object ? object : never) }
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

/** What an iteratee of type `I` gives for an item of type `T`. A path of unknown type gives `Expected`. */
export type IterateeResult<T, I, Expected = unknown> = I extends (...args: never[]) => infer Result
  ? Result
  : I extends null | undefined
    ? T
    : I extends PropertyKey
      ? OrExpected<ValueAt<T, I>, Expected>
      : boolean;
