import type { ItemOf, Reducer, Visitor } from '@dashlet/collection';
import type { IterateeResult, Shorthand } from '@dashlet/iteratee';
import type { NextSteps, Path, ValueAt } from '@dashlet/path';
import type { After, Setup } from '../types.js';
import type { Flat, Flattest, Loose } from './arguments.js';

interface Scans<Name, T, S extends Setup> {
  <Result>(reducer: Reducer<T, Result>, initial: Result): After<Name, Result[], S>;
  (reducer: Reducer<T, ItemOf<T>>): After<Name, ItemOf<T>[], S>;
}

/** Steps that make a list of other items. */
export interface MappingSteps<T, S extends Setup> {
  map<Result>(iteratee: Visitor<T, Result>): After<'map', Result[], S>;
  map<const I extends Shorthand<ItemOf<T>> = undefined>(
    shorthand?: I | NextSteps<ItemOf<T>, I>,
  ): After<'map', IterateeResult<ItemOf<T>, I>[], S>;
  flatMap<Result>(iteratee: Visitor<T, Result>): After<'flatMap', Flat<Result>[], S>;
  flatMap<const I extends Shorthand<ItemOf<T>> = undefined>(
    shorthand?: I | NextSteps<ItemOf<T>, I>,
  ): After<'flatMap', Flat<IterateeResult<ItemOf<T>, I>>[], S>;
  flatMapDeep<Result>(iteratee: Visitor<T, Result>): After<'flatMapDeep', Flattest<Result>[], S>;
  flatMapDeep<const I extends Shorthand<ItemOf<T>> = undefined>(
    shorthand?: I | NextSteps<ItemOf<T>, I>,
  ): After<'flatMapDeep', Flattest<IterateeResult<ItemOf<T>, I>>[], S>;
  flatMapDepth<Result>(
    iteratee: Visitor<T, Result>,
    depth?: number,
  ): After<'flatMapDepth', Flattest<Result>[], S>;
  flatMapDepth(shorthand?: Shorthand<ItemOf<T>>, depth?: number): After<'flatMapDepth', Loose[], S>;
  compactMap<Result>(iteratee: Visitor<T, Result>): After<'compactMap', NonNullable<Result>[], S>;
  compactMap<const I extends Shorthand<ItemOf<T>> = undefined>(
    shorthand?: I | NextSteps<ItemOf<T>, I>,
  ): After<'compactMap', NonNullable<IterateeResult<ItemOf<T>, I>>[], S>;
  pluck<const P extends Path>(path: P | NextSteps<ItemOf<T>, P>): After<'pluck', ValueAt<ItemOf<T>, P>[], S>;
  invokeMap<Result = Loose>(
    method: Path | ((this: ItemOf<T>, ...args: never[]) => Result),
    ...args: unknown[]
  ): After<'invokeMap', Result[], S>;
  reductions: Scans<'reductions', T, S>;
  reductionsRight: Scans<'reductionsRight', T, S>;
  times<Result = number>(make?: (index: number) => Result): After<'times', Result[], S>;

  flatten(): After<'flatten', Flat<ItemOf<T>>[], S>;
  flattenDeep(): After<'flattenDeep', Flattest<ItemOf<T>>[], S>;
  flattenDepth<Depth extends number = 1>(
    depth?: Depth,
  ): After<'flattenDepth', FlatArray<ItemOf<T>[], Depth>[], S>;
  fill<Value>(value: Value, start?: number, end?: number): After<'fill', (ItemOf<T> | Value)[], S>;
  intersperse<Separator>(separator: Separator): After<'intersperse', (ItemOf<T> | Separator)[], S>;
  intercalate<Separator>(separator: Separator): After<'intercalate', Flat<ItemOf<T> | Separator>[], S>;
  concat<Added extends unknown[]>(...values: Added): After<'concat', (Flat<T> | Flat<Added[number]>)[], S>;
  castArray(): After<'castArray', Flat<T>[], S>;
  toArray(): After<'toArray', (T extends ReadonlyMap<infer K, infer V> ? [K, V] : ItemOf<T>)[], S>;

  zip<Others extends ArrayLike<unknown>[]>(
    ...lists: Others
  ): After<'zip', [ItemOf<T> | undefined, ...{ [I in keyof Others]: ItemOf<Others[I]> | undefined }][], S>;
  zipWith<Other, Result>(
    list: ArrayLike<Other>,
    combine: (a: ItemOf<T>, b: Other) => Result,
  ): After<'zipWith', Result[], S>;
  zipWith<Second, Third, Result>(
    second: ArrayLike<Second>,
    third: ArrayLike<Third>,
    combine: (a: ItemOf<T>, b: Second, c: Third) => Result,
  ): After<'zipWith', Result[], S>;
  unzip(): After<'unzip', ItemOf<ItemOf<T>>[][], S>;
  unzipWith<Result>(combine: (...column: ItemOf<ItemOf<T>>[]) => Result): After<'unzipWith', Result[], S>;
  power(
    exponent: number,
  ): After<
    'power',
    0 extends 1 & T
      ? T
      : T extends bigint
        ? bigint
        : T extends number
          ? number
          : (ItemOf<T> extends bigint ? bigint : number)[],
    S
  >;
}
