import { allKeysOf } from '@dashlet/collection';

/**
 * Lists the own and inherited enumerable string keys of an object that hold functions. The methods of a `class` are
 * not enumerable, so they are left out.
 *
 * @example
 * functionsIn(Object.assign(Object.create({ close() {} }), { id: 1, read() {} })); // => ['read', 'close']
 */
export function functionsIn(object: unknown): string[] {
  return allKeysOf(object).filter((key) => typeof (object as Record<string, unknown>)[key] === 'function');
}
