import type { ItemOf, List, Visitor } from '@dashlet/collection';
import type { CollectionIteratee, ValueIteratee } from '@dashlet/iteratee';
import type { Path } from '@dashlet/path';
import type { After, Setup } from '../types.js';
import type { By, ByPath, Completed, Many, Narrower } from './arguments.js';

type Falsy = false | null | undefined | '' | 0 | 0n;
type Direction = 'asc' | 'desc' | boolean;
type Lists<T> = List<ItemOf<T>>[];
type Comparator<T, Other = ItemOf<T>> = (a: ItemOf<T>, b: Other) => unknown;
type SortKey<T, P> = Visitor<T> | Completed<ItemOf<T>, P>;

/** A step whose result is a list of the same items. */
type Keeps<Name, T, S extends Setup, Args extends unknown[] = []> = (
  ...args: Args
) => After<Name, ItemOf<T>[], S>;

type CombinesBy<Name, T, S extends Setup> = Keeps<
  Name,
  T,
  S,
  [list: List<ItemOf<T>>, iteratee?: By<T>] | [...Lists<T>, By<T>]
>;

type CombinesWith<Name, T, S extends Setup> = Keeps<Name, T, S, [...Lists<T>, Comparator<T>]>;

/** The other list only decides which items stay, so its own may be of another type. */
interface FiltersBy<Name, T, S extends Setup> extends CombinesBy<Name, T, S> {
  <Other>(list: List<Other>, iteratee: ValueIteratee<ItemOf<T> | Other>): After<Name, ItemOf<T>[], S>;
}

interface FiltersWith<Name, T, S extends Setup> {
  <Other>(list: List<Other>, compare: Comparator<T, Other>): After<Name, ItemOf<T>[], S>;
  (...args: [...Lists<T>, Comparator<T>]): After<Name, ItemOf<T>[], S>;
}

/** Steps that keep some of the items, or put them in another order. */
export interface ListSteps<T, S extends Setup> {
  initial: Keeps<'initial', T, S>;
  reverse: Keeps<'reverse', T, S>;
  shuffle: Keeps<'shuffle', T, S>;
  sortedUniq: Keeps<'sortedUniq', T, S>;
  tail: Keeps<'tail', T, S>;
  uniq: Keeps<'uniq', T, S>;
  drop: Keeps<'drop', T, S, [count?: number]>;
  dropRight: Keeps<'dropRight', T, S, [count?: number]>;
  rotate: Keeps<'rotate', T, S, [count?: number]>;
  sampleSize: Keeps<'sampleSize', T, S, [count?: number]>;
  take: Keeps<'take', T, S, [count?: number]>;
  takeRight: Keeps<'takeRight', T, S, [count?: number]>;
  slice: Keeps<'slice', T, S, [start?: number, end?: number]>;
  move: Keeps<'move', T, S, [from: number, to: number]>;
  pullAt: Keeps<'pullAt', T, S, Many<number>[]>;
  pull: Keeps<'pull', T, S, ItemOf<T>[]>;
  without: Keeps<'without', T, S, ItemOf<T>[]>;

  difference: Keeps<'difference', T, S, Lists<T>>;
  interleave: Keeps<'interleave', T, S, Lists<T>>;
  intersection: Keeps<'intersection', T, S, Lists<T>>;
  pullAll: Keeps<'pullAll', T, S, Lists<T>>;
  union: Keeps<'union', T, S, Lists<T>>;
  xor: Keeps<'xor', T, S, Lists<T>>;
  differenceBy: FiltersBy<'differenceBy', T, S>;
  intersectionBy: FiltersBy<'intersectionBy', T, S>;
  pullAllBy: FiltersBy<'pullAllBy', T, S>;
  differenceWith: FiltersWith<'differenceWith', T, S>;
  intersectionWith: FiltersWith<'intersectionWith', T, S>;
  pullAllWith: FiltersWith<'pullAllWith', T, S>;
  unionBy: CombinesBy<'unionBy', T, S>;
  xorBy: CombinesBy<'xorBy', T, S>;
  unionWith: CombinesWith<'unionWith', T, S>;
  xorWith: CombinesWith<'xorWith', T, S>;

  dropRightWhile: Keeps<'dropRightWhile', T, S, [test?: CollectionIteratee<T>]>;
  dropWhile: Keeps<'dropWhile', T, S, [test?: CollectionIteratee<T>]>;
  duplicates: Keeps<'duplicates', T, S, [test?: CollectionIteratee<T>]>;
  reject: Keeps<'reject', T, S, [test?: CollectionIteratee<T>]>;
  remove: Keeps<'remove', T, S, [test?: CollectionIteratee<T>]>;
  takeRightWhile: Keeps<'takeRightWhile', T, S, [test?: CollectionIteratee<T>]>;
  takeWhile: Keeps<'takeWhile', T, S, [test?: CollectionIteratee<T>]>;
  where: Keeps<'where', T, S, [test?: CollectionIteratee<T>]>;
  filterBy: Keeps<'filterBy', T, S, [path: Path, value: unknown, operator?: string]>;
  sortedUniqBy: Keeps<'sortedUniqBy', T, S, [iteratee?: By<T>]>;
  uniqBy: Keeps<'uniqBy', T, S, [iteratee?: By<T>]>;
  uniqWith: Keeps<'uniqWith', T, S, [compare?: Comparator<T>]>;
  compact(): After<'compact', Exclude<ItemOf<T>, Falsy>[], S>;
  filter<Kept extends ItemOf<T>>(test: Narrower<T, Kept>): After<'filter', Kept[], S>;
  filter(test?: CollectionIteratee<T>): After<'filter', ItemOf<T>[], S>;

  sortWith: Keeps<'sortWith', T, S, Many<Comparator<T>>[]>;
  sortBy<P extends string = string>(
    key?: Many<SortKey<T, P>>,
    ...keys: Many<By<T>>[]
  ): After<'sortBy', ItemOf<T>[], S>;
  orderBy<P extends string = string>(
    keys?: Many<SortKey<T, P>>,
    directions?: Many<Direction>,
  ): After<'orderBy', ItemOf<T>[], S>;

  chunk(size?: number): After<'chunk', ItemOf<T>[][], S>;
  splitAt(index: number): After<'splitAt', [ItemOf<T>[], ItemOf<T>[]], S>;
  partition(test?: By<T>): After<'partition', [ItemOf<T>[], ItemOf<T>[]], S>;
  groupBy<P extends string = string>(
    iteratee?: ByPath<T, P>,
  ): After<'groupBy', Record<string, ItemOf<T>[]>, S>;
  keyBy<P extends string = string>(iteratee?: ByPath<T, P>): After<'keyBy', Record<string, ItemOf<T>>, S>;
}
