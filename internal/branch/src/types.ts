import type { IsOpaque } from '@dashlet/tree';

/**
 * Whether `T`, which is no array, is a leaf. The compiler cannot tell an instance of a user's class from a plain
 * object, and takes it for one.
 */
export type IsLeaf<T> = T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | { toJSON(): unknown }
  ? true
  : IsOpaque<T>;

/** The shape of `T`, with keys that only the run knows. */
export type Rekeyed<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? Rekeyed<Item>[]
    : IsLeaf<T> extends true
      ? T
      : { [key: string]: keyof T extends never ? unknown : Rekeyed<T[keyof T]> };

/** The shape of `T`, of which any part may be gone. */
export type Thinned<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? Thinned<Item>[]
    : IsLeaf<T> extends true
      ? T
      : { -readonly [K in keyof T]?: Thinned<T[K]> };

/** `T`, read-only all the way down. */
export type DeepFrozen<T> = unknown extends T
  ? T
  : T extends readonly unknown[]
    ? T[number][] extends T
      ? readonly DeepFrozen<T[number]>[]
      : { readonly [I in keyof T]: DeepFrozen<T[I]> }
    : IsLeaf<T> extends true
      ? T
      : { readonly [K in keyof T]: DeepFrozen<T[K]> };
