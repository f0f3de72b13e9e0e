import type { IsOpaque } from '@dashlet/tree';

/**
 * Whether `T`, which is no array, is a leaf. The compiler cannot tell an instance of a user's class from a plain
 * object, and takes it for one.
 */
export type IsLeaf<T> = T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | { toJSON(): unknown }
  ? true
  : IsOpaque<T>;
