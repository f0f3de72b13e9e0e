import { toIteratee, type Shorthand } from '@dashlet/iteratee';
import { filterKeys } from 'dashlet.filterkeys';

/**
 * Copies the own properties whose keys fail a test to a new object. Symbols are left out.
 *
 * @param object Where the properties come from. A missing one counts as empty.
 * @param [test] A function that gets the key alone, or a shorthand. By default, every key but `''` passes, and so is
 *   dropped.
 * @returns A new object with the properties that failed.
 * @see filterKeys, omitBy, omit
 * @keywords remove keys by pattern, drop private keys, exclude matching keys
 * @example
 * rejectKeys({ _rev: 3, title: 'Dune' }, (name) => name.startsWith('_')); // => { title: 'Dune' }
 */
export function rejectKeys<T extends object, K extends string>(
  object: T | null | undefined,
  test: (key: string) => key is K,
): string extends keyof T ? T : Omit<T, K>;
export function rejectKeys<T extends object>(
  object: T | null | undefined,
  test?: ((key: string) => unknown) | Shorthand<string>,
): string extends keyof T ? T : Partial<T>;
export function rejectKeys(object: object | null | undefined, test?: unknown): object {
  const passes = toIteratee(test);
  return filterKeys(object, (key) => !passes(key));
}
