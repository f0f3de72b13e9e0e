import { keysOf, listOf, toInvertedKey, type List, type ValueOf } from '@dashlet/collection';
import { toIteratee, type ValueIteratee } from '@dashlet/iteratee';
import { hasOwn, addKey } from '@dashlet/path';

/**
 * Gathers an object's keys into arrays, under their value or under what an iteratee gives for it.
 *
 * @param object The properties whose keys are gathered. A missing one counts as empty.
 * @param [iteratee] A function that gets the value alone and names its group, or a shorthand. By default, the value is
 *   the name.
 * @returns A new object from each name to an array of keys.
 * @see invert, groupBy
 * @keywords group keys by value, reverse index, invert with duplicates
 * @example
 * invertBy({ fig: 'fruit', leek: 'veg', pear: 'fruit' }); // => { fruit: ['fig', 'pear'], veg: ['leek'] }
 * invertBy({ ok: 200, gone: 410 }, (status) => `${Math.floor(status / 100)}xx`); // => { '2xx': ['ok'], '4xx': ['gone'] }
 */
export function invertBy<T>(
  object: List<T> | Readonly<Record<string, T>>,
  iteratee?: ValueIteratee<T>,
): Record<string, string[]>;
export function invertBy<O>(object: O, iteratee?: ValueIteratee<ValueOf<O>>): Record<string, string[]>;
export function invertBy(object: unknown, iteratee?: unknown): Record<string, string[]> {
  if (typeof iteratee !== 'function') return invertBy(object, toIteratee(iteratee));
  const keys = keysOf(object);
  const inverse: Record<PropertyKey, string[]> = {};
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const name = toInvertedKey(iteratee((object as Record<string, unknown>)[key]));
    if (hasOwn(inverse, name)) inverse[name].push(key);
    else addKey(inverse, name, listOf(key));
  }
  return inverse;
}
