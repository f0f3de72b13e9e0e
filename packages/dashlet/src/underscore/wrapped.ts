// The types of a wrapper's methods. A mapped type would lose the generic ones' parameters, so those are written out.
import type { AnyFunction } from '@dashlet/call';
import type { DeepItem } from '@dashlet/list';
import type * as methods from './methods.js';
import type { CompiledTemplate, TemplateSettings } from './template.js';
import type { Paced, ThrottleOptions } from './timers.js';
import type {
  At,
  Guard,
  Item,
  Iteratee,
  Keys,
  Merged,
  Outcome,
  Path,
  Pattern,
  PropertyIteratee,
  PropertyTest,
  Reducer,
  Resolved,
  Returned,
  Row,
  ShallowItem,
  Shorthand,
  Truthy,
  Visitor,
} from './types.js';

/** A method's result: wrapped again in a chain, and bare otherwise. */
type Next<T, Chained> = Chained extends true ? Wrapped<T, true> : T;

type Items<T, Chained> = Next<Item<T>[], Chained>;
type ByIteratee<T, Chained, Result> = (iteratee?: Iteratee<T>, context?: unknown) => Next<Result, Chained>;
type Callable<T> = Extract<T, AnyFunction>;

interface Mapping<T, Chained> {
  <Result>(convert: Visitor<T, Result>, context?: unknown): Next<Result[], Chained>;
  <const I extends Shorthand<Item<T>> = undefined>(shorthand?: I): Next<Outcome<Item<T>, I>[], Chained>;
}

interface Folding<T, Chained> {
  <Result>(reducer: Reducer<T, Result>, seed: Result, context?: unknown): Next<Result, Chained>;
  (reducer: Reducer<T, Item<T>>): Next<Item<T> | undefined, Chained>;
}

interface Finding<T, Chained> {
  <Narrowed extends Item<T>>(
    test: Guard<T, Narrowed>,
    context?: unknown,
  ): Next<Narrowed | undefined, Chained>;
  (test?: Iteratee<T>, context?: unknown): Next<Item<T> | undefined, Chained>;
}

interface Filtering<T, Chained> {
  <Narrowed extends Item<T>>(test: Guard<T, Narrowed>, context?: unknown): Next<Narrowed[], Chained>;
  (test?: Iteratee<T>, context?: unknown): Items<T, Chained>;
}

interface OneOrSeveral<T, Chained> {
  (count: number): Items<T, Chained>;
  (): Next<Item<T> | undefined, Chained>;
}

interface Deduplicating<T, Chained> {
  (iteratee?: Iteratee<T>, context?: unknown): Items<T, Chained>;
  (isSorted: boolean, iteratee?: Iteratee<T>, context?: unknown): Items<T, Chained>;
}

/** The generic methods that share a signature. */
type Families<T, Chained> = Record<
  'each' | 'forEach',
  (visit: Visitor<T>, context?: unknown) => Next<T, Chained>
> &
  Record<'map' | 'collect', Mapping<T, Chained>> &
  Record<'reduce' | 'inject' | 'foldl' | 'reduceRight' | 'foldr', Folding<T, Chained>> &
  Record<'find' | 'detect', Finding<T, Chained>> &
  Record<'filter' | 'select', Filtering<T, Chained>> &
  Record<'first' | 'head' | 'take' | 'last' | 'sample', OneOrSeveral<T, Chained>> &
  Record<'uniq' | 'unique', Deduplicating<T, Chained>> &
  Record<'reject' | 'sortBy', ByIteratee<T, Chained, Item<T>[]>> &
  Record<'every' | 'all' | 'some' | 'any', ByIteratee<T, Chained, boolean>> &
  Record<'max' | 'min', ByIteratee<T, Chained, Item<T> | number>> &
  Record<'findIndex' | 'findLastIndex', ByIteratee<T, Chained, number>> &
  Record<'contains' | 'include' | 'includes', (value: Item<T>, from?: number) => Next<boolean, Chained>> &
  Record<'initial' | 'rest' | 'tail' | 'drop', (count?: number) => Items<T, Chained>> &
  Record<'shuffle' | 'toArray' | 'values', () => Items<T, Chained>> &
  Record<'union' | 'intersection' | 'difference', (...others: ArrayLike<Item<T>>[]) => Items<T, Chained>> &
  Record<'unzip' | 'transpose', () => Next<Item<Item<T>>[][], Chained>> &
  Record<
    'extend' | 'extendOwn' | 'assign' | 'defaults',
    <Sources extends unknown[]>(...sources: Sources) => Next<T & Merged<Sources>, Chained>
  > &
  Record<'clone' | 'identity' | 'once' | 'pop' | 'shift' | 'reverse', () => Next<T, Chained>> &
  Record<'push' | 'unshift', (...items: Item<T>[]) => Next<T, Chained>> &
  Record<'value' | 'valueOf' | 'toJSON', () => T>;

/** The other generic methods. */
interface Singles<T, Chained> {
  chain(): Wrapped<T, true>;
  tap(visit: (value: T) => unknown): Next<T, Chained>;
  where(pattern: Pattern<Item<T>>): Items<T, Chained>;
  findWhere(pattern: Pattern<Item<T>>): Next<Item<T> | undefined, Chained>;
  pluck<const P extends Path>(path: P): Next<At<Item<T>, P>[], Chained>;
  invoke<Result>(
    method: (this: Item<T>, ...args: never[]) => Result,
    ...args: unknown[]
  ): Next<Result[], Chained>;
  invoke<const P extends Path>(path: P, ...args: unknown[]): Next<Returned<At<Item<T>, P>>[], Chained>;
  groupBy: ByIteratee<T, Chained, Record<string, Item<T>[]>>;
  indexBy: ByIteratee<T, Chained, Record<string, Item<T>>>;
  countBy: ByIteratee<T, Chained, Record<string, number>>;
  partition: ByIteratee<T, Chained, [Item<T>[], Item<T>[]]>;
  compact(): Next<Truthy<Item<T>>[], Chained>;
  flatten(depth?: false): Next<DeepItem<Item<T>>[], Chained>;
  flatten(depth: 1 | true): Next<ShallowItem<Item<T>>[], Chained>;
  flatten(depth?: number | boolean): Next<unknown[], Chained>;
  without(...values: Item<T>[]): Items<T, Chained>;
  zip<Lists extends ArrayLike<unknown>[]>(...lists: Lists): Next<Row<[T, ...Lists]>[], Chained>;
  object<V>(values: ArrayLike<V>): Next<Record<string, V>, Chained>;
  object(): Next<Record<string, At<Item<T>, 1>>, Chained>;
  chunk(size: number): Next<Item<T>[][], Chained>;
  sortedIndex(
    value: Item<T>,
    iteratee?: ((value: Item<T>) => unknown) | Shorthand<Item<T>>,
    context?: unknown,
  ): Next<number, Chained>;
  pairs(): Next<[string, Item<T>][], Chained>;
  mapObject<Result>(
    convert: (value: Item<T>, key: string, object: T) => Result,
    context?: unknown,
  ): Next<{ [K in keyof T]: Result }, Chained>;
  mapObject<const I extends Shorthand<Item<T>> = undefined>(
    shorthand?: I,
  ): Next<{ [K in keyof T]: Outcome<T[K], I> }, Chained>;
  findKey(test?: PropertyIteratee<T>, context?: unknown): Next<string | undefined, Chained>;
  pick(test: PropertyTest<T>, context?: unknown): Next<Partial<T>, Chained>;
  pick<K extends keyof T>(...keys: Keys<K>[]): Next<Pick<T, K>, Chained>;
  pick(...keys: Keys<PropertyKey>[]): Next<Partial<T>, Chained>;
  omit(test: PropertyTest<T>, context?: unknown): Next<Partial<T>, Chained>;
  omit<K extends keyof T>(...keys: Keys<K>[]): Next<Omit<T, K>, Chained>;
  omit(...keys: Keys<PropertyKey>[]): Next<Partial<T>, Chained>;
  get<const P extends Path>(path: P): Next<At<T, P>, Chained>;
  get<const P extends Path, Fallback>(
    path: P,
    fallback: Fallback,
  ): Next<Exclude<At<T, P>, undefined> | Fallback, Chained>;
  result<const P extends Path>(path: P): Next<Resolved<T, P>, Chained>;
  result<const P extends Path, Fallback>(
    path: P,
    fallback: Fallback,
  ): Next<Exclude<Resolved<T, P>, undefined> | Returned<Fallback>, Chained>;
  times<Result>(make: (index: number) => Result, context?: unknown): Next<Result[], Chained>;
  bindAll(...names: Keys<keyof T>[]): Next<T, Chained>;
  bind(receiver: unknown, ...given: unknown[]): Next<(...args: unknown[]) => Returned<T>, Chained>;
  partial(...given: unknown[]): Next<(...args: unknown[]) => Returned<T>, Chained>;
  debounce(wait: number, immediate?: boolean): Next<Paced<Callable<T>>, Chained>;
  throttle(wait: number, options?: ThrottleOptions): Next<Paced<Callable<T>>, Chained>;
  template(settings?: TemplateSettings): Next<CompiledTemplate, Chained>;
  sort(compare?: (a: Item<T>, b: Item<T>) => number): Next<T, Chained>;
  splice(start: number, count?: number, ...items: Item<T>[]): Next<T, Chained>;
  concat(...items: (Item<T> | readonly Item<T>[])[]): Items<T, Chained>;
  slice(start?: number, end?: number): Items<T, Chained>;
  join(separator?: string): Next<string, Chained>;
}

type Methods = typeof methods;

/** Every other method, less its first parameter. */
type Plain<Chained> = {
  [
    Name in Exclude<keyof Methods, keyof Families<unknown, false> | keyof Singles<unknown, false>>
  ]: Methods[Name] extends (value: never, ...rest: infer Rest) => infer Result
    ? (...rest: Rest) => Next<Result, Chained>
    : never;
};

/** A value of type `T` with every method on it. If `Chained`, their results are wrapped too. */
export interface Wrapped<T, Chained> extends Families<T, Chained>, Singles<T, Chained>, Plain<Chained> {}
