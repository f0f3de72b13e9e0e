import type { AnyFunction } from '@dashlet/call';
import type { ItemOf, PairOf, PropertyVisitor, ValueOf } from '@dashlet/collection';
import type { IterateeResult, Shorthand, ValueIteratee } from '@dashlet/iteratee';
import type { NextSteps, Path, ValueAt } from '@dashlet/path';
import type { After, Setup } from '../types.js';
import type { Flat, Loose, Many } from './arguments.js';

type PropertyTest<T> = PropertyVisitor<T> | Shorthand<ValueOf<T>>;
type Remapped<T, Value> = T extends ArrayLike<unknown> ? Record<string, Value> : { [K in keyof T]: Value };
type Merged<T, Sources> = Sources extends [infer First, ...infer Rest]
  ? Merged<T & NonNullable<First>, Rest>
  : T;

type Customizer = (
  current: Loose,
  incoming: Loose,
  key: Loose,
  target: Loose,
  source: Loose,
  ...more: Loose[]
) => unknown;

type Merges<Name, T, S extends Setup> = <Sources extends unknown[]>(
  ...sources: Sources
) => After<Name, Merged<T, Sources>, S>;

interface MergesWith<Name, T, S extends Setup> {
  <Source>(source: Source, customizer: Customizer): After<Name, Merged<T, [Source]>, S>;
  <First, Second>(
    first: First,
    second: Second,
    customizer: Customizer,
  ): After<Name, Merged<T, [First, Second]>, S>;
  (...args: unknown[]): After<Name, Loose, S>;
}

/** Steps on the properties of an object. */
export interface ObjectSteps<T, S extends Setup> {
  clone(): After<'clone', T, S>;
  cloneDeep(): After<'cloneDeep', T, S>;
  identity(): After<'identity', T, S>;
  cloneWith(customizer?: (value: T, ...place: Loose[]) => unknown): After<'cloneWith', Loose, S>;
  cloneDeepWith(customizer?: (value: Loose, ...place: Loose[]) => unknown): After<'cloneDeepWith', Loose, S>;

  values(): After<'values', ValueOf<T>[], S>;
  valuesIn(): After<'valuesIn', ValueOf<T>[], S>;
  entries(): After<'entries', PairOf<T>[], S>;
  entriesIn(): After<'entriesIn', PairOf<T>[], S>;
  toPairs(): After<'toPairs', PairOf<T>[], S>;
  toPairsIn(): After<'toPairsIn', PairOf<T>[], S>;
  fromPairs(): After<
    'fromPairs',
    Record<string, ItemOf<T> extends readonly [unknown, infer V] ? V : Flat<ItemOf<T>>>,
    S
  >;
  zipObject<Value>(values?: ArrayLike<Value>): After<'zipObject', Record<string, Value>, S>;
  forIn(visit?: PropertyVisitor<T>): After<'forIn', T, S>;
  forInRight(visit?: PropertyVisitor<T>): After<'forInRight', T, S>;
  forOwn(visit?: PropertyVisitor<T>): After<'forOwn', T, S>;
  forOwnRight(visit?: PropertyVisitor<T>): After<'forOwnRight', T, S>;
  findKey(test?: PropertyTest<T>): After<'findKey', string | undefined, S>;
  findLastKey(test?: PropertyTest<T>): After<'findLastKey', string | undefined, S>;
  maxKeyBy(iteratee?: ValueIteratee<string>): After<'maxKeyBy', string | undefined, S>;
  minKeyBy(iteratee?: ValueIteratee<string>): After<'minKeyBy', string | undefined, S>;

  mapValues<Result>(iteratee: PropertyVisitor<T, Result>): After<'mapValues', Remapped<T, Result>, S>;
  mapValues<const I extends Shorthand<ValueOf<T>> = undefined>(
    shorthand?: I | NextSteps<ValueOf<T>, I>,
  ): After<'mapValues', Remapped<T, IterateeResult<ValueOf<T>, I>>, S>;
  mapKeys(iteratee?: PropertyTest<T>): After<'mapKeys', Record<string, ValueOf<T>>, S>;
  renameKeys(names: object): After<'renameKeys', Record<string, ValueOf<T>>, S>;
  invertBy(iteratee?: ValueIteratee<ValueOf<T>>): After<'invertBy', Record<string, string[]>, S>;
  invertBy(iteratee?: ValueIteratee<unknown>): After<'invertBy', Record<string, string[]>, S>;
  omitBy(test?: PropertyTest<T>): After<'omitBy', Partial<T>, S>;
  pickBy(test?: PropertyTest<T>): After<'pickBy', Partial<T>, S>;
  filterKeys(test?: ValueIteratee<string>): After<'filterKeys', Partial<T>, S>;
  rejectKeys(test?: ValueIteratee<string>): After<'rejectKeys', Partial<T>, S>;
  pick<K extends keyof T>(...keys: Many<K>[]): After<'pick', Pick<T, K>, S>;
  pick(...paths: Many<Path>[]): After<'pick', Partial<T>, S>;
  omit<K extends keyof T>(...keys: Many<K>[]): After<'omit', Omit<T, K>, S>;
  omit(...paths: Many<Path>[]): After<'omit', Partial<T>, S>;

  get<const P extends Path>(path: P | NextSteps<T, P>): After<'get', ValueAt<T, P>, S>;
  get<const P extends Path, Fallback>(
    path: P | NextSteps<T, P>,
    fallback: Fallback,
  ): After<'get', Exclude<ValueAt<T, P>, undefined> | Fallback, S>;
  at<const Paths extends Many<PropertyKey>[]>(
    ...paths: Paths
  ): After<'at', ValueAt<T, Flat<Paths[number]>>[], S>;
  update<const P extends Path>(path: P, updater: (value: ValueAt<T, P>) => unknown): After<'update', T, S>;
  result<Result = Loose>(path: Path, fallback?: unknown): After<'result', Result, S>;
  set(path: Path, value: unknown, customizer?: AnyFunction): After<'set', T, S>;
  setWith(path: Path, value: unknown, customizer?: AnyFunction): After<'setWith', T, S>;
  bindAll(...keys: Many<PropertyKey>[]): After<'bindAll', T, S>;

  assign: Merges<'assign', T, S>;
  assignIn: Merges<'assignIn', T, S>;
  defaults: Merges<'defaults', T, S>;
  defaultsDeep: Merges<'defaultsDeep', T, S>;
  extend: Merges<'extend', T, S>;
  merge: Merges<'merge', T, S>;
  assignWith: MergesWith<'assignWith', T, S>;
  assignInWith: MergesWith<'assignInWith', T, S>;
  extendWith: MergesWith<'extendWith', T, S>;
  mergeWith: MergesWith<'mergeWith', T, S>;
}
