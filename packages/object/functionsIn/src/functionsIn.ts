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
  return allKeysOf(object).filter((key) => typeof (object as Record<string, unknown>)[key] === 'function');
}
