import type { ValueIteratee } from '@dashlet/iteratee';

/** What items are sorted by: a function, a shorthand, or a path as a list of keys. */
export type SortKey<T> = ValueIteratee<T> | readonly PropertyKey[];
