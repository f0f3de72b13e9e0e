import { allKeysAndSymbolsOf } from '@dashlet/collection';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';
import { addKey, type Loose, type Settled, type Trusted } from '@dashlet/path';

/** `Then` if `T` has any string or any number as a key, so that it is still a `T` with some keys gone. */
export type IfDictionary<T, Then> = string extends keyof T
  ? Then
  : number extends keyof T
    ? T extends ArrayLike<unknown>
      ? never
      : Then
    : never;

/** What may be left of `T`, with values narrowed to `Value`. A dictionary stays a dictionary. */
export type Kept<T, Value> = string extends keyof T
  ? { [K in keyof T]: T[K] & Value }
  : number extends keyof T
    ? Record<string, T[number & keyof T] & Value>
    : { [K in keyof T]?: T[K] & Value } & (T extends Record<string, unknown>
        ? Record<string, Value>
        : unknown);

/** The values that a test is given. An optional key is tested only where it is there. */
export type Tested<T> = 0 extends 1 & T
  ? Loose
  : [T] extends [readonly (infer Item)[]]
    ? Item
    : Required<T>[keyof T];

/** What may be left of `T` after any test. Of an array, that is a dictionary. */
export type Remainder<T> = T extends readonly (infer Item)[] ? Record<string, Item> : Partial<T>;

/**
 * Copies the properties that pass a test to a new object. Inherited enumerable keys and symbols are tested too.
 *
 * @param object What to copy from. A missing one counts as empty.
 * @param [test] A function that gets `(value, key)`, or a shorthand. By default, truthy values pass.
 * @returns A new object with the properties that passed.
 * @see omitBy, pick, filterKeys
 * @keywords filter object, keep truthy properties, filter by value
 * @example
 * pickBy({ tea: 3, milk: 0, rice: 8 }, (count) => count > 5); // => { rice: 8 }
 * pickBy({ query: 'owl', page: null }); // => { query: 'owl' }
 */
export function pickBy<T extends object, Value extends Tested<T>>(
  object: (T & Settled<keyof T>) | null | undefined,
  test: (value: Tested<T>, key: string) => value is Value,
): Kept<T, Value>;
export function pickBy<T extends object, Value extends T[keyof T]>(
  object: T | null | undefined,
  test: (value: T[keyof T], key: string) => value is Value,
): Kept<T, Value> & Record<string, Value>;
export function pickBy<T extends object>(
  object: IfDictionary<T, T | null | undefined>,
  test?: ((value: T[keyof T], key: string) => unknown) | Shorthand<T[keyof T]>,
): T;
export function pickBy<T extends object>(
  object: (T & Settled<keyof T>) | null | undefined,
  test?: ((value: Tested<T>, key: string) => unknown) | Shorthand<Tested<T>>,
): Remainder<T>;
export function pickBy<T extends object, Expected = unknown>(
  object: T | null | undefined,
  test?: ((value: T[keyof T], key: string) => unknown) | Shorthand<T[keyof T]>,
): Partial<T> & Trusted<Expected>;
export function pickBy<Value>(
  object: Readonly<Record<string, Value>> | null | undefined,
  test?: ((value: Value, key: string) => unknown) | Shorthand<Value>,
): Record<string, Value>;
export function pickBy(object: object | null | undefined, test?: unknown): object {
  const result = {};
  if (object == null) return result;
  const passes = toIteratee(test);
  for (const key of allKeysAndSymbolsOf(object)) {
    const value = (object as Record<PropertyKey, unknown>)[key];
    if (passes(value, key)) addKey(result, key, value);
  }
  return result;
}
