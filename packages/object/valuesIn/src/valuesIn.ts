import { allKeysOf, type List, type ValueOf, type Concrete } from '@dashlet/collection';

/**
 * Lists the values of an object's enumerable string keys: its own, then those it inherits.
 *
 * @param object Any value, with its prototypes.
 * @returns A new array of the values.
 * @see values, keysIn
 * @keywords inherited values, all property values
 * @example
 * const defaults = { port: 80 };
 * valuesIn(Object.assign(Object.create(defaults), { host: 'localhost' })); // => ['localhost', 80]
 */
export function valuesIn<T>(object: List<T> | Readonly<Record<string, T>>): T[];
export function valuesIn<O>(object: O & Concrete<NonNullable<O>>): ValueOf<O>[];
export function valuesIn<O extends object>(object: O | null | undefined): O[keyof O][];
export function valuesIn<O>(object: O): ValueOf<O>[];
export function valuesIn(object: unknown): unknown[] {
  const keys = allKeysOf(object);
  // Each value takes the place of its key.
  const values: unknown[] = keys;
  for (let index = 0; index < keys.length; index++)
    values[index] = (object as Record<string, unknown>)[keys[index]];
  return values;
}
