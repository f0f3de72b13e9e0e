import { joinIfNested } from '@dashlet/coerce';
import { splitCharacters } from '@dashlet/characters';
import { isIterableCollection, keysOf, symbolsOf, walk } from '@dashlet/collection';
import { writeKey } from '@dashlet/path';
import { isString } from 'dashlet.isstring';

type AsObject<T> = unknown extends T
  ? Record<string, T>
  : T extends ReadonlyMap<infer Key, infer Value>
    ? string extends Key
      ? Record<string, Value>
      : Partial<Record<Key extends PropertyKey ? Key : string, Value>>
    : T extends ArrayLike<infer Item> | ReadonlySet<infer Item> | IterableIterator<infer Item>
      ? Record<number, Item>
      : T extends object
        ? { -readonly [K in keyof T]: T[K] }
        : Record<string, never>;

/**
 * Puts the contents of a value in a new plain object: the entries of a Map, the own properties of an object, or by
 * index the items of a list, Set or iterator or the characters of a string. For a list of pairs, use `fromPairs`.
 *
 * @param [value] A Map, Set, iterator, list, string or object. By default, nothing, which gives an empty object.
 * @returns A new object whose values are shared with the original.
 * @see fromPairs, toPlainObject, toArray, keyBy
 * @keywords Map to object, array to object, to dictionary
 * @example
 * toObject(new Map([['port', 80]])); // => { port: 80 }
 * toObject(['up', 'down']); // => { 0: 'up', 1: 'down' }
 * toObject(null); // => {}
 */
export function toObject<T = undefined>(value?: T): AsObject<T>;
export function toObject(value?: unknown): object {
  if (isString(value)) return { ...splitCharacters(String(value)) };
  const result = {};
  if (isIterableCollection(value)) {
    walk(value, (item, key) => writeKey(result, joinIfNested(key), item));
  } else {
    for (const key of [...keysOf(value), ...symbolsOf(value)]) {
      writeKey(result, key, (value as Record<PropertyKey, unknown>)[key]);
    }
  }
  return result;
}
