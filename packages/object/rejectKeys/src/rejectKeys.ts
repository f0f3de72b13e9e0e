import { toIteratee, type Shorthand } from '@dashlet/iteratee';
import { filterKeys } from 'dashlet.filterkeys';

/**
 * Copies the own properties whose keys fail a test to a new object. The test receives the key alone, and symbols are
 * left out. `omitBy` tests values.
 *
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
