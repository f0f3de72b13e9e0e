import { keysOf } from '@dashlet/collection';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';
import { addKey } from '@dashlet/path';

/**
 * Copies the own properties whose keys pass a test to a new object. Symbols are left out.
 *
 * @param object Where the properties come from. A missing one counts as empty.
 * @param [test] A function that gets the key alone, or a shorthand. By default, every key but `''` passes.
 * @returns A new object with the properties that passed.
 * @see rejectKeys, pickBy, pick
 * @keywords filter object by key, keys with prefix, keep matching keys
 * @example
 * filterKeys({ APP_PORT: '80', HOME: '/root' }, (name) => name.startsWith('APP_')); // => { APP_PORT: '80' }
 */
export function filterKeys<T extends object, K extends string>(
  object: T | null | undefined,
  test: (key: string) => key is K,
): string extends keyof T ? { [P in K]?: T[keyof T] } : Pick<T, keyof T & K>;
export function filterKeys<T extends object>(
  object: T | null | undefined,
  test?: ((key: string) => unknown) | Shorthand<string>,
): string extends keyof T ? T : Partial<T>;
export function filterKeys(object: unknown, test?: unknown): object {
  const passes = toIteratee(test);
  const result = {};
  for (const key of keysOf(object)) {
    if (passes(key)) addKey(result, key, (object as Record<string, unknown>)[key]);
  }
  return result;
}
