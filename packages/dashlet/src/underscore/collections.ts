import type { AnyFunction } from '@dashlet/call';
import { sampleSize } from 'dashlet.samplesize';
import { indexOf } from './positions.js';
import { isString } from './predicates.js';
import { follow, keysOfPath, matcher, property, toCallback, withContext } from './support/callbacks.js';
import { assertPresent, isIndexed, itemsOf, ownKeys, ownValues, scan, slice, walk } from './support/walk.js';
import type {
  At,
  Callback,
  Collection,
  Fields,
  Guard,
  Item,
  Iteratee,
  Outcome,
  Path,
  Pattern,
  Reducer,
  Returned,
  Shorthand,
  Truthy,
  Visitor,
} from './types.js';

export {
  each as forEach,
  map as collect,
  reduce as foldl,
  reduce as inject,
  reduceRight as foldr,
  find as detect,
  filter as select,
  every as all,
  some as any,
  contains as include,
  contains as includes,
};

/** Calls a function for every value, with no way to stop early, and returns the collection. */
export function each<C extends Collection>(collection: C, visit: Visitor<C>, context?: unknown): C {
  const callback = withContext(visit, context);
  if (!Array.isArray(collection)) walk(collection, callback);
  else
    for (let index = 0, { length } = collection; index < length; index++)
      callback(collection[index], index, collection);
  return collection;
}

function mapWith(collection: unknown, convert: Callback): unknown[] {
  if (!isIndexed(collection))
    return ownKeys(collection).map((key) => convert((collection as Fields)[key], key, collection));
  const { length } = collection;
  const results = new Array<unknown>(length);
  for (let index = 0; index < length; index++) results[index] = convert(collection[index], index, collection);
  return results;
}

/** Lists what the iteratee gives for each value. */
export function map<C extends Collection, Result>(
  collection: C,
  convert: Visitor<C, Result>,
  context?: unknown,
): Result[];
export function map<C extends Collection, const I extends Shorthand<Item<C>> = undefined>(
  collection: C,
  shorthand?: I,
): Outcome<Item<C>, I>[];
export function map(collection: unknown, iteratee?: unknown, context?: unknown): unknown[] {
  return mapWith(collection, toCallback(iteratee, context));
}

/** `rest` is the seed and the context. Without a seed, even `undefined`, the first value met stands for it. */
function fold(collection: unknown, reducer: unknown, rest: unknown[], backwards: boolean): unknown {
  const combine = withContext(reducer, rest[1]);
  const isSeeded = rest.length > 0;
  if (!isSeeded) assertPresent(collection);
  const fields = collection as Fields;
  if (!isIndexed(collection)) {
    const keys = backwards ? ownKeys(collection).reverse() : ownKeys(collection);
    const seed = isSeeded ? rest[0] : fields[keys.shift()!];
    return keys.reduce((result, key) => combine(result, fields[key], key, collection), seed);
  }
  const last = collection.length - 1;
  let result = isSeeded ? rest[0] : fields[backwards ? last : 0];
  for (let count = isSeeded ? 0 : 1; count <= last; count++) {
    const index = backwards ? last - count : count;
    result = combine(result, collection[index], index, collection);
  }
  return result;
}

/** Folds the values into one, from the first. Without a seed it starts from the first value. */
export function reduce<C extends Collection, Result>(
  collection: C,
  reducer: Reducer<C, Result>,
  seed: Result,
  context?: unknown,
): Result;
export function reduce<C extends Collection>(
  collection: C,
  reducer: Reducer<C, Item<C>>,
): Item<C> | undefined;
export function reduce(collection: unknown, reducer: unknown, ...rest: unknown[]): unknown {
  return fold(collection, reducer, rest, false);
}

/** `reduce`, from the last value. */
export function reduceRight<C extends Collection, Result>(
  collection: C,
  reducer: Reducer<C, Result>,
  seed: Result,
  context?: unknown,
): Result;
export function reduceRight<C extends Collection>(
  collection: C,
  reducer: Reducer<C, Item<C>>,
): Item<C> | undefined;
export function reduceRight(collection: unknown, reducer: unknown, ...rest: unknown[]): unknown {
  return fold(collection, reducer, rest, true);
}

/** The first value that passes a test. */
export function find<C extends Collection, Narrowed extends Item<C>>(
  collection: C,
  test: Guard<C, Narrowed>,
  context?: unknown,
): Narrowed | undefined;
export function find<C extends Collection>(
  collection: C,
  test?: Iteratee<C>,
  context?: unknown,
): Item<C> | undefined;
export function find(collection: unknown, test?: unknown, context?: unknown): unknown {
  const passes = toCallback(test, context);
  if (!Array.isArray(collection)) {
    const key = scan(collection, passes);
    return key === undefined ? undefined : (collection as Fields)[key];
  }
  for (let index = 0, { length } = collection; index < length; index++) {
    if (passes(collection[index], index, collection)) return collection[index];
  }
  return undefined;
}

function keep(collection: unknown, passes: Callback): unknown[] {
  const kept: unknown[] = [];
  if (!Array.isArray(collection)) {
    walk(collection, (value, key) => passes(value, key, collection) && kept.push(value));
    return kept;
  }
  for (let index = 0, { length } = collection; index < length; index++) {
    const value: unknown = collection[index];
    if (passes(value, index, collection)) kept.push(value);
  }
  return kept;
}

/** The values that pass a test. */
export function filter<C extends Collection, Narrowed extends Item<C>>(
  collection: C,
  test: Guard<C, Narrowed>,
  context?: unknown,
): Narrowed[];
export function filter<C extends Collection>(collection: C, test?: Iteratee<C>, context?: unknown): Item<C>[];
export function filter(collection: unknown, test?: unknown, context?: unknown): unknown[] {
  return keep(collection, toCallback(test, context));
}

/** The values that fail a test. */
export function reject<C extends Collection>(
  collection: C,
  test?: Iteratee<C>,
  context?: unknown,
): Item<C>[] {
  const passes = toCallback(test, context);
  return keep(collection, (value, key) => !passes(value, key, collection)) as Item<C>[];
}

/** The values that have all of a pattern's properties. */
export function where<C extends Collection>(collection: C, pattern: Pattern<Item<C>>): Item<C>[] {
  return keep(collection, matcher(pattern)) as Item<C>[];
}

/** The first value that has all of a pattern's properties. */
export function findWhere<C extends Collection>(
  collection: C,
  pattern: Pattern<Item<C>>,
): Item<C> | undefined {
  return find(collection, matcher(pattern));
}

/** The truthy values. */
export function compact<C extends Collection>(collection: C): Truthy<Item<C>>[] {
  return keep(collection, Boolean) as Truthy<Item<C>>[];
}

/** Whether no value fails a test. */
export function every<C extends Collection>(collection: C, test?: Iteratee<C>, context?: unknown): boolean {
  const passes = toCallback(test, context);
  return scan(collection, (value, key) => !passes(value, key, collection)) === undefined;
}

/** Whether any value passes a test. */
export function some<C extends Collection>(collection: C, test?: Iteratee<C>, context?: unknown): boolean {
  return scan(collection, toCallback(test, context)) !== undefined;
}

/** Whether a value is among those of a collection, at or after a position. A string is searched by character. */
export function contains<C extends Collection>(collection: C, value: Item<C>, from?: number): boolean;
export function contains(collection: unknown, value: unknown, from?: unknown, guard?: unknown): boolean {
  return indexOf(itemsOf(collection), value, typeof from === 'number' && !guard ? from : 0) >= 0;
}

/** Calls the method at a path of each value, or a function with each value as `this`, and lists the results. */
export function invoke<C extends Collection, Args extends unknown[], Result>(
  collection: C,
  method: (this: Item<C>, ...args: Args) => Result,
  ...args: Args
): Result[];
export function invoke<C extends Collection, const P extends Path>(
  collection: C,
  path: P,
  ...args: unknown[]
): Returned<At<Item<C>, P>>[];
export function invoke(collection: unknown, method: unknown, ...args: unknown[]): unknown[] {
  if (typeof method === 'function') return mapWith(collection, (value) => method.apply(value, args));
  const keys = keysOfPath(method);
  const toOwner = keys.slice(0, -1);
  const name = keys[keys.length - 1];
  return mapWith(collection, (value) => {
    const owner = toOwner.length > 0 ? follow(value, toOwner) : value;
    const found = (owner as Record<PropertyKey, AnyFunction | null | undefined> | null | undefined)?.[name];
    return found == null ? found : found.apply(owner, args);
  });
}

/** Lists what each value has at a path. */
export function pluck<C extends Collection, const P extends Path>(collection: C, path: P): At<Item<C>, P>[];
export function pluck(collection: unknown, path: Path): unknown[] {
  return mapWith(collection, property(path));
}

/** The values in a new array. A string gives its code points. */
export function toArray<C extends Collection>(collection: C): Item<C>[];
export function toArray(collection: unknown): unknown[] {
  if (Array.isArray(collection)) return slice(collection);
  if (isString(collection)) return [...collection];
  return isIndexed(collection) ? mapWith(collection, (value) => value) : ownValues(collection);
}

/** How many values a collection has. */
export function size(collection: Collection): number {
  return (isIndexed(collection) ? collection : ownKeys(collection)).length;
}

/** One value at random or, given a count, that many from different positions. */
export function sample<C extends Collection>(collection: C, count: number): Item<C>[];
export function sample<C extends Collection>(collection: C): Item<C> | undefined;
export function sample(collection: Collection, count?: number, guard?: unknown): unknown {
  if (count != null && !guard) return sampleSize(toArray(collection), count);
  const items = itemsOf(collection);
  return items[Math.floor(Math.random() * items.length)];
}

/** The values in a random order. */
export function shuffle<C extends Collection>(collection: C): Item<C>[] {
  return sample(collection, Infinity);
}
