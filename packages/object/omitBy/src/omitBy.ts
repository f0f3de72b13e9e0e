import { toIteratee, type Shorthand } from '@dashlet/iteratee';
import type { Settled, Trusted } from '@dashlet/path';
import { pickBy, type IfDictionary, type Remainder, type Tested } from 'dashlet.pickby';

/** A test of one property: a function of `(value, key)`, or a shorthand. */
export type PropertyTest<Value> = ((value: Value, key: string) => unknown) | Shorthand<Value>;

/**
 * Copies the properties that fail a test to a new object. Inherited enumerable keys and symbols are tested too.
 *
 * @param object What to copy from. A missing one counts as empty.
 * @param [test] A function that gets `(value, key)`, or a shorthand. By default, truthy values pass, and so are left
 *   out.
 * @returns A new object with the properties that failed.
 * @see pickBy, omit, rejectKeys
 * @keywords remove null or undefined values, drop empty properties, reject object values
 * @example
 * omitBy({ query: 'owl', page: null, size: 0 }, (value) => value === null); // => { query: 'owl', size: 0 }
 */
export function omitBy<T extends object>(
  object: IfDictionary<T, T | null | undefined>,
  test?: PropertyTest<T[keyof T]>,
): T;
export function omitBy<T extends object>(
  object: (T & Settled<keyof T>) | null | undefined,
  test?: PropertyTest<Tested<T>>,
): Remainder<T>;
export function omitBy<T extends object, Expected = unknown>(
  object: T | null | undefined,
  test?: PropertyTest<T[keyof T]>,
): Partial<T> & Trusted<Expected>;
export function omitBy<Value>(
  object: Readonly<Record<string, Value>> | null | undefined,
  test?: PropertyTest<Value>,
): Record<string, Value>;
export function omitBy(object: object | null | undefined, test?: unknown): object {
  const passes = toIteratee(test);
  return pickBy(object, (value, key) => !passes(value, key));
}
