import { keysOf } from '@dashlet/collection';
import { toIteratee, type IterateeResult, type Shorthand } from '@dashlet/iteratee';
import { addKey, type Loose } from '@dashlet/path';

/**
 * Makes an object with the same own keys, and with what an iteratee gives for each value.
 *
 * @param object The properties to convert. A missing one counts as empty.
 * @param [iteratee] A function that gets `(value, key, object)` and gives the new value, or a shorthand. By default,
 *   values stay as they are.
 * @returns A new object with the new values.
 * @see mapKeys, mapValuesDeep, map, transform
 * @keywords map object, transform values, convert every property
 * @example
 * mapValues({ tea: 250, jam: 400 }, (pence) => pence / 100); // => { tea: 2.5, jam: 4 }
 * mapValues({ tea: { stock: 3 }, jam: { stock: 0 } }, 'stock'); // => { tea: 3, jam: 0 }
 */
export function mapValues<T, Result>(
  object: readonly T[] | null | undefined,
  iteratee: (value: T, key: string, list: T[]) => Result,
): Record<string, Result>;
export function mapValues<O extends object, Result>(
  object: O | null | undefined,
  iteratee: (value: O[keyof O], key: string, object: O) => Result,
): { [K in keyof O]: Result };
export function mapValues<T, Result>(
  object: ArrayLike<T> | Readonly<Record<string, T>> | null | undefined,
  iteratee: (value: T, key: string, object: Record<string, T>) => Result,
): Record<string, Result>;
export function mapValues<T>(object: readonly T[] | null | undefined, iteratee?: null): Record<string, T>;
export function mapValues<O extends object>(object: O | null | undefined, iteratee?: null): O;
export function mapValues<T, const I extends Shorthand<T> = undefined>(
  object: readonly T[] | null | undefined,
  iteratee?: I,
): Record<string, IterateeResult<T, I>>;
export function mapValues<O extends object, const I extends Shorthand<O[keyof O]> = undefined>(
  object: O | null | undefined,
  iteratee?: I,
): { [K in keyof O]: IterateeResult<O[K], I> };
export function mapValues(
  object: object | string | null | undefined,
  iteratee?: Shorthand<unknown>,
): Record<string, Loose>;
export function mapValues(object: unknown, iteratee?: unknown): object {
  if (typeof iteratee !== 'function') return mapValues(object as object, toIteratee(iteratee));
  const source: Record<string, unknown> = Object(object);
  const keys = keysOf(object);
  const result = {};
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    addKey(result, key, iteratee(source[key], key, source));
  }
  return result;
}
