import {
  keysOf,
  toPropertyKey,
  type Concrete,
  type List,
  type PropertyVisitor,
  type ValueOf,
} from '@dashlet/collection';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';
import { addKey } from '@dashlet/path';

/**
 * Makes an object with the same values, each under the key that an iteratee gives. A function is called with
 * `(value, key, object)`. Of values that get the same key, the last wins.
 *
 * @example
 * mapKeys({ Accept: 'text/html' }, (_, name) => name.toLowerCase()); // => { accept: 'text/html' }
 * mapKeys({ first: { iso: 'NO' } }, 'iso'); // => { NO: { iso: 'NO' } }
 */
export function mapKeys<O>(
  object: O & Concrete<NonNullable<O>>,
  iteratee?: PropertyVisitor<O> | Shorthand<ValueOf<O>>,
): Record<string, ValueOf<O>>;
export function mapKeys<O>(
  object: O | null | undefined,
  iteratee?:
    | ((value: O[keyof O] & ValueOf<O>, key: string, object: NonNullable<O>) => unknown)
    | Shorthand<ValueOf<O>>,
): Record<string, O[keyof O] & ValueOf<O>>;
export function mapKeys<T>(
  object: List<T> | Readonly<Record<string, T>>,
  iteratee?: PropertyVisitor<Record<string, T>> | Shorthand<T>,
): Record<string, T>;
export function mapKeys(object: unknown, iteratee?: unknown): Record<string, unknown> {
  const keyFor = toIteratee(iteratee);
  const source: Record<string, unknown> = Object(object);
  const result = {};
  for (const key of keysOf(object)) {
    const value = source[key];
    addKey(result, toPropertyKey(keyFor(value, key, source)), value);
  }
  return result;
}
