import { allKeysOf } from '@dashlet/collection';

/**
 * Lists the own and inherited enumerable string keys of an object that hold functions. The methods of a `class` are
 * not enumerable, so they are left out.
 *
 * @param object What to look through, with its prototypes.
 * @returns The names: own ones first, then inherited ones.
 * @see functions, keysIn
 * @keywords inherited method names, list prototype functions
 * @example
 * functionsIn(Object.assign(Object.create({ close() {} }), { id: 1, read() {} })); // => ['read', 'close']
 */
export function functionsIn(object: unknown): string[] {
  const names: string[] = [];
  const owner = object as Record<string, unknown>;
  for (const key in owner) {
    // Of the keys that `allKeysOf` leaves out, only this one can hold a function.
    if (typeof owner[key] === 'function' && (key !== 'constructor' || allKeysOf(object).includes(key)))
      names.push(key);
  }
  return names;
}
