import type { OrShorthand, ValueIteratee } from '@dashlet/iteratee';

/** What items are sorted by: a function, a shorthand, or a path as a list of keys. */
export type SortKey<T> = ValueIteratee<T> | readonly PropertyKey[];

type OneOrMany<T> = T | readonly T[];

/**
 * A `SortKey` or a list of them, with paths on offer. A function may declare a key and a collection, as it may for
 * lodash. It is passed neither, there or here.
 */
export type SortKeys<T, P, Key = number, Owner = T[]> = OneOrMany<
  OrShorthand<((value: T, key: Key, collection: Owner) => unknown) | readonly PropertyKey[], T, P>
>;
