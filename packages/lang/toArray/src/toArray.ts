import { splitCharacters } from '@dashlet/characters';
import { ownValuesOf } from '@dashlet/collection';
import { isArrayLike } from '@dashlet/tag';
import { isString } from 'dashlet.isstring';

type ValueOf<T> = 0 extends 1 & T
  ? T
  : T extends ArrayLike<infer Item> | Iterable<infer Item>
    ? Item
    : T extends object
      ? keyof T extends never
        ? unknown
        : T[keyof T]
      : unknown extends T
        ? unknown
        : never;

function copyList(list: ArrayLike<unknown>): unknown[] {
  const copy = new Array<unknown>(list.length);
  for (let index = 0; index < copy.length; index++) copy[index] = list[index];
  return copy;
}

/**
 * Lists the contents of a value in a new array: the items of a list or iterable, the entries of a Map, the own values
 * of another object, or the characters of a string, with emoji and accented letters kept whole.
 *
 * @param [value] A list, iterable, object or string. An iterator is used up. By default, nothing, which gives an
 *   empty array.
 * @returns The contents in their order, in an array that is never the one passed in.
 * @see castArray, values, toPairs, toObject
 * @keywords convert to array, Set to array, iterable to list, string to characters
 * @example
 * toArray({ width: 4, height: 3 }); // => [4, 3]
 * toArray(new Map([['id', 7]])); // => [['id', 7]]
 * toArray('ok👍🏽'); // => ['o', 'k', '👍🏽']
 * toArray(null); // => []
 */
export function toArray<T>(
  value: ArrayLike<T> | Iterable<T> | Readonly<Record<string, T>> | null | undefined,
): T[];
export function toArray<T>(value?: T): ValueOf<T>[];
export function toArray(value?: unknown): unknown[] {
  if (!value) return [];
  if (Array.isArray(value) && value.constructor === Array) return [...value];
  if (isString(value)) return splitCharacters(String(value));
  if (isArrayLike(value)) return copyList(value);
  if (!(value as Partial<Iterable<unknown>>)[Symbol.iterator]) return ownValuesOf(value);
  if (!(value instanceof Map)) return [...(value as Iterable<unknown>)];
  // On the entries of a Map, a loop that meets nothing else is three times as quick as spreading.
  const entries: unknown[] = [];
  for (const entry of value) entries.push(entry);
  return entries;
}
