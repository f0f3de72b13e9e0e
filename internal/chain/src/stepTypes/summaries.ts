import type { ItemOf, KeyOf, Reducer, Visitor } from '@dashlet/collection';
import type { CollectionIteratee } from '@dashlet/iteratee';
import type { Path } from '@dashlet/path';
import type { After, Setup } from '../types.js';
import type { By, Narrower } from './arguments.js';

type Found<T> = ItemOf<T> | undefined;

interface Folds<Name, T, S extends Setup> {
  <Result>(reducer: Reducer<T, Result>, initial: Result): After<Name, Result, S>;
  (reducer: Reducer<T, ItemOf<T>>): After<Name, Found<T>, S>;
}

/** Steps that boil a collection down to one item, or to one answer. */
export interface SummarySteps<T, S extends Setup> {
  first(): After<'first', Found<T>, S>;
  head(): After<'head', Found<T>, S>;
  last(): After<'last', Found<T>, S>;
  max(): After<'max', Found<T>, S>;
  min(): After<'min', Found<T>, S>;
  sample(): After<'sample', Found<T>, S>;
  nth(index?: number): After<'nth', Found<T>, S>;
  maxBy(iteratee?: By<T>): After<'maxBy', Found<T>, S>;
  minBy(iteratee?: By<T>): After<'minBy', Found<T>, S>;

  find<Kept extends ItemOf<T>>(
    test: Narrower<T, Kept>,
    fromIndex?: number,
  ): After<'find', Kept | undefined, S>;
  find(test?: CollectionIteratee<T>, fromIndex?: number): After<'find', ItemOf<T> | undefined, S>;
  findBy(path: Path, value: unknown, operator?: string): After<'findBy', Found<T>, S>;
  findLast(test?: CollectionIteratee<T>, fromIndex?: number): After<'findLast', Found<T>, S>;
  findWhere(test?: CollectionIteratee<T>, fromIndex?: number): After<'findWhere', Found<T>, S>;
  findIndex(test?: CollectionIteratee<T>, fromIndex?: number): After<'findIndex', number, S>;
  findLastIndex(test?: CollectionIteratee<T>, fromIndex?: number): After<'findLastIndex', number, S>;
  sortedIndexBy(value: ItemOf<T>, iteratee?: By<T>): After<'sortedIndexBy', number, S>;
  sortedIndexBy(value: unknown, iteratee?: By<unknown>): After<'sortedIndexBy', number, S>;
  sortedLastIndexBy(value: ItemOf<T>, iteratee?: By<T>): After<'sortedLastIndexBy', number, S>;
  sortedLastIndexBy(value: unknown, iteratee?: By<unknown>): After<'sortedLastIndexBy', number, S>;
  every(test?: CollectionIteratee<T>): After<'every', boolean, S>;
  none(test?: CollectionIteratee<T>): After<'none', boolean, S>;
  some(test?: CollectionIteratee<T>): After<'some', boolean, S>;

  sum(): After<'sum', 0 extends 1 & T ? number : [ItemOf<T>] extends [bigint] ? bigint | 0 : number, S>;
  sum(iteratee: Visitor<T, bigint>): After<'sum', bigint | 0, S>;
  sum(iteratee: CollectionIteratee<T>, thisArg?: unknown): After<'sum', number, S>;
  meanBy(iteratee?: By<T>): After<'meanBy', number, S>;
  sumBy(iteratee?: By<T>): After<'sumBy', number, S>;
  countBy(iteratee?: By<T>): After<'countBy', Record<string, number>, S>;
  reduce: Folds<'reduce', T, S>;
  reduceRight: Folds<'reduceRight', T, S>;
  transform<Result>(
    visit: (result: Result, value: ItemOf<T>, key: KeyOf<T>) => unknown,
    initial?: Result,
  ): After<'transform', Result, S>;
  each(visit?: Visitor<T>): After<'each', T, S>;
  eachRight(visit?: Visitor<T>): After<'eachRight', T, S>;
  forEach(visit?: Visitor<T>): After<'forEach', T, S>;
  forEachRight(visit?: Visitor<T>): After<'forEachRight', T, S>;
}
