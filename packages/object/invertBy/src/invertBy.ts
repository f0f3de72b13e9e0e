import { keysOf, toInvertedKey, type Concrete, type List, type ValueOf } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { hasOwn, addKey } from '@dashlet/path';

/**
 * Gathers an object's keys into arrays, under their value or under what an iteratee gives for it.
 *
 * @example
 * invertBy({ fig: 'fruit', leek: 'veg', pear: 'fruit' }); // => { fruit: ['fig', 'pear'], veg: ['leek'] }
 * invertBy({ ok: 200, gone: 410 }, (status) => `${Math.floor(status / 100)}xx`); // => { '2xx': ['ok'], '4xx': ['gone'] }
 */
export function invertBy<T>(
  object: List<T> | Readonly<Record<string, T>>,
  iteratee?: ValueIteratee<T>,
): Record<string, string[]>;
export function invertBy<O>(
  object: O & Concrete<NonNullable<O>>,
  iteratee?: ValueIteratee<ValueOf<O>>,
): Record<string, string[]>;
export function invertBy<O>(
  object: O | null | undefined,
  iteratee?: ValueIteratee<O[keyof O] & ValueOf<O>>,
): Record<string, string[]>;
export function invertBy(object: unknown, iteratee?: unknown): Record<string, string[]> {
  const convert = toIteratee(iteratee);
  const inverse: Record<PropertyKey, string[]> = {};
  for (const key of keysOf(object)) {
    const name = toInvertedKey(convert((object as Record<string, unknown>)[key]));
    if (hasOwn(inverse, name)) inverse[name].push(key);
    else addKey(inverse, name, [key]);
  }
  return inverse;
}
