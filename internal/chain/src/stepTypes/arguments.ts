import type { ItemOf, KeyOf } from '@dashlet/collection';
import type { Pattern, ValueIteratee } from '@dashlet/iteratee';
import type { NextSteps, Path } from '@dashlet/path';

// oxlint-disable-next-line typescript/no-explicit-any -- what the compiler cannot know, callers annotate as they see fit
export type Loose = any;

export type Many<T> = T | readonly T[];
export type Flat<T> = T extends readonly (infer Item)[] ? Item : T;
export type Flattest<T> = 0 extends 1 & T ? T : T extends readonly (infer Item)[] ? Flattest<Item> : T;

/** An iteratee that gets an item of the collection `T`, and nothing else. */
export type By<T> = ValueIteratee<ItemOf<T>>;

/** Every shorthand. A path in a string is `P`, which an editor completes. */
export type Completed<Item, P> =
  | P
  | NextSteps<Item, P>
  | number
  | symbol
  | readonly [Path, unknown]
  | Pattern<Item>
  | null
  | undefined;

/** `By`, with completions for the path `P`. */
export type ByPath<T, P> = ((value: ItemOf<T>) => unknown) | Completed<ItemOf<T>, P>;

export type Narrower<T, Kept extends ItemOf<T>> = (
  value: ItemOf<T>,
  key: KeyOf<T>,
  collection: NonNullable<T>,
) => value is Kept;
