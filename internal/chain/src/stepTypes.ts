import type { AnyFunction } from '@dashlet/call';
import type { ItemOf, ValueOf, Visitor, PropertyVisitor, PairOf, Reducer, KeyOf } from '@dashlet/collection';
import type { CollectionIteratee, IterateeResult, Shorthand, ValueIteratee } from '@dashlet/iteratee';
import type { Path, ValueAt } from '@dashlet/path';
import type { After, Chain, Setup } from './types.js';

type Many<T> = T | readonly T[];
type Falsy = false | null | undefined | '' | 0 | 0n;
type Flat<T> = T extends readonly (infer Item)[] ? Item : T;
type Flattest<T> = 0 extends 1 & T ? T : T extends readonly (infer Item)[] ? Flattest<Item> : T;
type Direction = 'asc' | 'desc' | boolean;
type Narrower<T, Kept extends ItemOf<T>> = (
  value: ItemOf<T>,
  key: KeyOf<T>,
  collection: NonNullable<T>,
) => value is Kept;
type PropertyTest<T> = PropertyVisitor<T> | Shorthand<ValueOf<T>>;
type Lists<T> = (ArrayLike<ItemOf<T>> | null | undefined)[];
type Comparator<T> = (a: ItemOf<T>, b: ItemOf<T>) => unknown;
type Merged<T, Sources> = Sources extends [infer First, ...infer Rest]
  ? Merged<T & NonNullable<First>, Rest>
  : T;

/** Steps that share their arguments and their result. */
type Family<Names extends string, Args extends unknown[], Result, S extends Setup> = {
  [Name in Names]: (...args: Args) => After<Name, Result, S>;
};

/** Steps that keep some of the items, or put them in another order. */
type ItemSteps<T, S extends Setup, Items = ItemOf<T>[]> = Family<
  'initial' | 'reverse' | 'shuffle' | 'sortedUniq' | 'tail' | 'uniq',
  [],
  Items,
  S
> &
  Family<'drop' | 'dropRight' | 'rotate' | 'sampleSize' | 'take' | 'takeRight', [count?: number], Items, S> &
  Family<'slice', [start?: number, end?: number], Items, S> &
  Family<'move', [from: number, to: number], Items, S> &
  Family<'pullAt', Many<number>[], Items, S> &
  Family<'pull' | 'without', ItemOf<T>[], Items, S> &
  Family<'difference' | 'interleave' | 'intersection' | 'pullAll' | 'union' | 'xor', Lists<T>, Items, S> &
  Family<
    'differenceBy' | 'intersectionBy' | 'pullAllBy' | 'unionBy' | 'xorBy',
    [list: Lists<T>[0], iteratee?: ValueIteratee<ItemOf<T>>] | [...Lists<T>, ValueIteratee<ItemOf<T>>],
    Items,
    S
  > &
  Family<
    'differenceWith' | 'intersectionWith' | 'pullAllWith' | 'unionWith' | 'xorWith',
    [...Lists<T>, Comparator<T>],
    Items,
    S
  > &
  Family<
    | 'dropRightWhile'
    | 'dropWhile'
    | 'duplicates'
    | 'reject'
    | 'remove'
    | 'takeRightWhile'
    | 'takeWhile'
    | 'where',
    [test?: CollectionIteratee<T>],
    Items,
    S
  > &
  Family<'sortedUniqBy' | 'uniqBy', [iteratee?: ValueIteratee<ItemOf<T>>], Items, S> &
  Family<'uniqWith', [compare?: Comparator<T>], Items, S> &
  Family<'sortWith', Many<Comparator<T>>[], Items, S> &
  Family<'filterBy', [path: Path, value: unknown, operator?: string], Items, S> &
  Family<'unzip', [], ItemOf<ItemOf<T>>[][], S> &
  Family<'sortBy', Many<ValueIteratee<ItemOf<T>>>[], Items, S> &
  Family<'orderBy', [iteratees?: Many<ValueIteratee<ItemOf<T>>>, directions?: Many<Direction>], Items, S> &
  Family<'chunk', [size?: number], Items[], S> &
  Family<'splitAt', [index: number], [Items, Items], S> &
  Family<'partition', [test?: ValueIteratee<ItemOf<T>>], [Items, Items], S> &
  Family<'groupBy', [iteratee?: ValueIteratee<ItemOf<T>>], Record<string, Items>, S> &
  Family<'keyBy', [iteratee?: ValueIteratee<ItemOf<T>>], Record<string, ItemOf<T>>, S> &
  Family<'compact', [], Exclude<ItemOf<T>, Falsy>[], S> &
  Family<'flatten', [], Flat<ItemOf<T>>[], S> &
  Family<'flattenDeep', [], Flattest<ItemOf<T>>[], S> &
  Family<'toArray', [], (T extends ReadonlyMap<infer K, infer V> ? [K, V] : ItemOf<T>)[], S>;

/** Steps that boil a collection down to one item, or to one answer. */
type SummarySteps<T, S extends Setup, Found = ItemOf<T> | undefined> = Family<
  'first' | 'head' | 'last' | 'max' | 'min' | 'sample',
  [],
  Found,
  S
> &
  Family<'findBy', [path: Path, value: unknown, operator?: string], Found, S> &
  Family<'nth', [index?: number], Found, S> &
  Family<'maxBy' | 'minBy', [iteratee?: ValueIteratee<ItemOf<T>>], Found, S> &
  Family<'findLast' | 'findWhere', [test?: CollectionIteratee<T>, fromIndex?: number], Found, S> &
  Family<'findIndex' | 'findLastIndex', [test?: CollectionIteratee<T>, fromIndex?: number], number, S> &
  Family<'every' | 'none' | 'some', [test?: CollectionIteratee<T>], boolean, S> &
  Family<'meanBy' | 'sumBy', [iteratee?: ValueIteratee<ItemOf<T>>], number, S> &
  Family<'countBy', [iteratee?: ValueIteratee<ItemOf<T>>], Record<string, number>, S> &
  Family<'each' | 'eachRight' | 'forEach' | 'forEachRight', [visit?: Visitor<T>], T, S>;

/** Steps on the properties of an object. */
type ObjectSteps<T, S extends Setup> = Family<'clone' | 'cloneDeep' | 'identity', [], T, S> &
  Family<'values' | 'valuesIn', [], ValueOf<T>[], S> &
  Family<'entries' | 'entriesIn' | 'toPairs' | 'toPairsIn', [], PairOf<T>[], S> &
  Family<
    'fromPairs',
    [],
    Record<string, ItemOf<T> extends readonly [unknown, infer V] ? V : Flat<ItemOf<T>>>,
    S
  > &
  Family<'forIn' | 'forInRight' | 'forOwn' | 'forOwnRight', [visit?: PropertyVisitor<T>], T, S> &
  Family<'findKey' | 'findLastKey', [test?: PropertyTest<T>], string | undefined, S> &
  Family<'mapKeys', [iteratee?: PropertyTest<T>], Record<string, ValueOf<T>>, S> &
  Family<'omitBy' | 'pickBy', [test?: PropertyTest<T>], Partial<T>, S> &
  Family<'filterKeys' | 'rejectKeys', [test?: ValueIteratee<string>], Partial<T>, S> &
  Family<'maxKeyBy' | 'minKeyBy', [iteratee?: ValueIteratee<string>], string | undefined, S> &
  Family<'renameKeys', [names: object], Record<string, ValueOf<T>>, S> &
  Family<'bindAll', Many<PropertyKey>[], T, S> &
  Family<'set' | 'setWith', [path: Path, value: unknown, customizer?: AnyFunction], T, S>;

/** Steps that wrap a function, and keep its parameters. */
type FunctionSteps<T, S extends Setup> = Family<'once', [], T, S> &
  Family<'memoize', [toKey?: Returning<T, unknown>], T & { cache: Map<unknown, unknown> }, S> &
  Family<
    'debounce' | 'throttle',
    [wait?: number, options?: { leading?: boolean; trailing?: boolean; maxWait?: number }],
    Postponed<T>,
    S
  > &
  Family<'negate', [], Returning<T, boolean>, S>;

type Returning<F, Result> = F extends (...args: infer Args) => unknown ? (...args: Args) => Result : never;

type Postponed<F> =
  F extends AnyFunction<infer Result>
    ? Returning<F, Result | undefined> & { cancel(): void; flush(): Result | undefined; pending(): boolean }
    : never;

type Merging<T, S extends Setup> = {
  [Name in 'assign' | 'assignIn' | 'defaults' | 'defaultsDeep' | 'extend' | 'merge']: <
    Sources extends unknown[],
  >(
    ...sources: Sources
  ) => After<Name, Merged<T, Sources>, S>;
};

type Folding<T, S extends Setup> = {
  [Name in 'reduce' | 'reduceRight']: {
    <Result>(reducer: Reducer<T, Result>, initial: Result): After<Name, Result, S>;
    (reducer: Reducer<T, ItemOf<T>>): After<Name, ItemOf<T> | undefined, S>;
  };
};

type Scanning<T, S extends Setup> = {
  [Name in 'reductions' | 'reductionsRight']: {
    <Result>(reducer: Reducer<T, Result>, initial: Result): After<Name, Result[], S>;
    (reducer: Reducer<T, ItemOf<T>>): After<Name, ItemOf<T>[], S>;
  };
};

/** Steps whose result depends on their arguments. */
interface InferringSteps<T, S extends Setup> {
  map<Result>(iteratee: Visitor<T, Result>): After<'map', Result[], S>;
  map<const I extends Shorthand<ItemOf<T>> = undefined>(
    shorthand?: I,
  ): After<'map', IterateeResult<ItemOf<T>, I>[], S>;
  flatMap<Result>(iteratee: Visitor<T, Result>): After<'flatMap', Flat<Result>[], S>;
  flatMap<const I extends Shorthand<ItemOf<T>> = undefined>(
    shorthand?: I,
  ): After<'flatMap', Flat<IterateeResult<ItemOf<T>, I>>[], S>;
  flatMapDeep<Result>(iteratee: Visitor<T, Result>): After<'flatMapDeep', Flattest<Result>[], S>;
  flatMapDeep<const I extends Shorthand<ItemOf<T>> = undefined>(
    shorthand?: I,
  ): After<'flatMapDeep', Flattest<IterateeResult<ItemOf<T>, I>>[], S>;
  pluck<const P extends Path>(path: P): After<'pluck', ValueAt<ItemOf<T>, P>[], S>;
  mapValues<Result>(iteratee: PropertyVisitor<T, Result>): After<'mapValues', Remapped<T, Result>, S>;
  mapValues<const I extends Shorthand<ValueOf<T>> = undefined>(
    shorthand?: I,
  ): After<'mapValues', Remapped<T, IterateeResult<ValueOf<T>, I>>, S>;
  filter<Kept extends ItemOf<T>>(test: Narrower<T, Kept>): After<'filter', Kept[], S>;
  filter(test?: CollectionIteratee<T>): After<'filter', ItemOf<T>[], S>;
  find<Kept extends ItemOf<T>>(
    test: Narrower<T, Kept>,
    fromIndex?: number,
  ): After<'find', Kept | undefined, S>;
  find(test?: CollectionIteratee<T>, fromIndex?: number): After<'find', ItemOf<T> | undefined, S>;
  sum(): After<'sum', 0 extends 1 & T ? number : [ItemOf<T>] extends [bigint] ? bigint | 0 : number, S>;
  sum(iteratee: Visitor<T, bigint>): After<'sum', bigint | 0, S>;
  sum(iteratee: CollectionIteratee<T>, thisArg?: unknown): After<'sum', number, S>;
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
  concat<Added extends unknown[]>(...values: Added): After<'concat', (Flat<T> | Flat<Added[number]>)[], S>;
  zip<Others extends ArrayLike<unknown>[]>(
    ...lists: Others
  ): After<'zip', [ItemOf<T> | undefined, ...{ [I in keyof Others]: ItemOf<Others[I]> | undefined }][], S>;
  zipWith<Other, Result>(
    list: ArrayLike<Other>,
    combine: (a: ItemOf<T>, b: Other) => Result,
  ): After<'zipWith', Result[], S>;
  zipObject<Value>(values?: ArrayLike<Value>): After<'zipObject', Record<string, Value>, S>;
  times<Result = number>(make?: (index: number) => Result): After<'times', Result[], S>;
  transform<Result>(
    visit: (result: Result, value: ItemOf<T>, key: KeyOf<T>) => unknown,
    initial?: Result,
  ): After<'transform', Result, S>;
  chain(): Chain<T, { methods: S['methods']; endings: never; input: S['input'] }>;
  compactMap<Result>(iteratee: Visitor<T, Result>): After<'compactMap', NonNullable<Result>[], S>;
  compactMap<const I extends Shorthand<ItemOf<T>> = undefined>(
    shorthand?: I,
  ): After<'compactMap', NonNullable<IterateeResult<ItemOf<T>, I>>[], S>;
  flattenDepth<Depth extends number = 1>(
    depth?: Depth,
  ): After<'flattenDepth', FlatArray<ItemOf<T>[], Depth>[], S>;
  fill<Value>(value: Value, start?: number, end?: number): After<'fill', (ItemOf<T> | Value)[], S>;
  intersperse<Separator>(separator: Separator): After<'intersperse', (ItemOf<T> | Separator)[], S>;
  intercalate<Separator>(separator: Separator): After<'intercalate', Flat<ItemOf<T> | Separator>[], S>;
  unzipWith<Result>(combine: (...column: ItemOf<ItemOf<T>>[]) => Result): After<'unzipWith', Result[], S>;
  at<const Paths extends Many<PropertyKey>[]>(
    ...paths: Paths
  ): After<'at', ValueAt<T, Flat<Paths[number]>>[], S>;
  update<const P extends Path>(path: P, updater: (value: ValueAt<T, P>) => unknown): After<'update', T, S>;
  applyIf<Result>(step: (value: T) => Result, test?: ValueIteratee<T>): After<'applyIf', Result | T, S>;
  applyIfNotNil<Result>(
    step: (value: NonNullable<T>) => Result,
  ): After<'applyIfNotNil', Result | Extract<T, null | undefined>, S>;
  applyCatch<Result, Fallback = undefined>(
    step: (value: T) => Result,
    caught?: Many<abstract new (...args: never[]) => unknown> | null,
    fallback?: Fallback,
  ): After<'applyCatch', Result | Fallback, S>;
  castArray(): After<'castArray', Flat<T>[], S>;
  defaultTo<Fallback>(fallback: Fallback): After<'defaultTo', NonNullable<T> | Fallback, S>;
  get<const P extends Path>(path: P): After<'get', ValueAt<T, P>, S>;
  get<const P extends Path, Fallback>(
    path: P,
    fallback: Fallback,
  ): After<'get', Exclude<ValueAt<T, P>, undefined> | Fallback, S>;
  pick<K extends keyof T>(...keys: Many<K>[]): After<'pick', Pick<T, K>, S>;
  pick(...paths: Many<Path>[]): After<'pick', Partial<T>, S>;
  omit<K extends keyof T>(...keys: Many<K>[]): After<'omit', Omit<T, K>, S>;
  omit(...paths: Many<Path>[]): After<'omit', Partial<T>, S>;
}

type Remapped<T, Value> = T extends ArrayLike<unknown> ? Record<string, Value> : { [K in keyof T]: Value };

/**
 * The steps for dashlet's generic methods. TypeScript cannot apply a generic function to a type, so what each makes
 * of a `T` is spelled out here. Any other step is derived from its function.
 */
export type Steps<T, S extends Setup> = ItemSteps<T, S> &
  SummarySteps<T, S> &
  ObjectSteps<T, S> &
  FunctionSteps<T, S> &
  Merging<T, S> &
  Folding<T, S> &
  Scanning<T, S> &
  InferringSteps<T, S>;
