import {
  keysOf,
  toPropertyKey,
  type List,
  type NoInference,
  type PropertyVisitor,
  type ValueOf,
} from '@dashlet/collection';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';
import { addKey } from '@dashlet/path';

/**
 * Makes an object with the same values, each under the key that an iteratee gives. Of values that get the same key, the
 * last wins.
 *
 * @param object The own properties to rename. A missing one counts as empty.
 * @param [iteratee] A function that gets `(value, key, object)` and gives the new key, or a shorthand. By default, the
 *   value is the key.
 * @returns A new object with the new keys. To have them in its type, name them: `mapKeys<User, Role>(users, 'role')`.
 * @see mapValues, renameKeys, keyBy
 * @keywords transform keys, rename properties with function, change key case
 * @example
 * mapKeys({ Accept: 'text/html' }, (_, name) => name.toLowerCase()); // => { accept: 'text/html' }
 * mapKeys({ first: { iso: 'NO' } }, 'iso'); // => { NO: { iso: 'NO' } }
 */
export function mapKeys<T, K extends PropertyKey = never>(
  object: [K] extends [never] ? never : List<T> | Readonly<Record<string, T>>,
  iteratee: NoInference<((value: T, key: string) => K) | keyof T, K>,
): NoInference<Partial<Record<K, T>>, K>;
export function mapKeys<O>(
  object: O,
  iteratee?: PropertyVisitor<O> | Shorthand<ValueOf<O>>,
): Record<string, ValueOf<O>>;
export function mapKeys<T>(
  object: List<T> | Readonly<Record<string, T>>,
  iteratee?: PropertyVisitor<Record<string, T>> | Shorthand<T>,
): Record<string, T>;
export function mapKeys(object: unknown, iteratee?: unknown): Record<string, unknown> {
  if (typeof iteratee !== 'function') return mapKeys(object, toIteratee(iteratee));
  const source: Record<string, unknown> = Object(object);
  const keys = keysOf(object);
  const result = {};
  for (let index = 0; index < keys.length; index++) {
    const value = source[keys[index]];
    addKey(result, toPropertyKey(iteratee(value, keys[index], source)), value);
  }
  return result;
}
