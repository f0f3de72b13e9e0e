import { toPropertyKey, valuesOf, type Collection, type ItemOf, type List } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { flattenOnce, sliceOf } from '@dashlet/list';
import { addKey, hasOwn } from '@dashlet/path';

/** Groups of `T` at a depth that is not known. */
export type Groups<T> = T[] | { [key: string]: Groups<T> };

/** One level of groups for each key. */
type Nest<T, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? Key extends readonly unknown[]
    ? Nest<T, [...Key, ...Rest]>
    : Record<string, Nest<T, Rest>>
  : Keys extends readonly []
    ? T[]
    : Groups<T>;

type Level<T> = ValueIteratee<T> | readonly ValueIteratee<T>[];

/**
 * Groups a collection's values by one key, then each group by the next, and so on. Any key is safe, `__proto__` too.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param keys A function or shorthand for each level, passed one by one or in an array.
 * @returns Objects within objects, with arrays of values at the last level. With no keys, an array of the values.
 * @see groupBy, keyBy
 * @keywords group by multiple keys, nested grouping, multi-level group
 * @example
 * nest(['ant', 'asp', 'auk', 'bear'], (name) => name[0], 'length'); // => { a: { 3: ['ant', 'asp', 'auk'] }, b: { 4: ['bear'] } }
 */
export function nest<T, const Keys extends readonly Level<T>[]>(
  collection: List<T>,
  ...keys: Keys
): Nest<T, Keys>;
export function nest<C extends Collection, const Keys extends readonly Level<ItemOf<C>>[]>(
  collection: C,
  ...keys: Keys
): Nest<ItemOf<C>, Keys>;
export function nest(collection: unknown, ...keys: unknown[]): unknown {
  const readers = flattenOnce(keys).map(toIteratee);
  const items = valuesOf(collection);
  if (readers.length === 0) return sliceOf(items, 0, items.length);
  const root = {};
  for (let index = 0, { length } = items; index < length; index++) {
    const item = items[index];
    let group: object = root;
    for (let level = 0; level < readers.length; level++) {
      const keyFor = readers[level];
      const key = toPropertyKey(keyFor(item));
      if (!hasOwn(group, key)) addKey(group, key, level === readers.length - 1 ? [] : {});
      group = (group as Record<PropertyKey, object>)[key];
    }
    (group as unknown[]).push(item);
  }
  return root;
}
