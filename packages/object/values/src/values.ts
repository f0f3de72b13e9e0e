import { ownValuesOf, type List, type ValueOf, type Concrete } from '@dashlet/collection';

/**
 * Lists the values of an object's own enumerable string keys.
 *
 * @param object Any value. `null` and `undefined` have no properties.
 * @returns A new array of the values, in the order of the keys.
 * @see keys, valuesIn, toPairs, toArray
 * @keywords object values, object to array, list property values
 * @example
 * values({ host: 'localhost', port: 80 }); // => ['localhost', 80]
 * values(null); // => []
 */
export function values<T>(object: List<T> | Readonly<Record<string, T>>): T[];
export function values<O>(object: O & Concrete<NonNullable<O>>): ValueOf<O>[];
export function values<O extends object>(object: O | null | undefined): O[keyof O][];
export function values<O>(object: O): ValueOf<O>[];
export function values(object: unknown): unknown[] {
  return ownValuesOf(object);
}
