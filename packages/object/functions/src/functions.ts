import { keysOf } from '@dashlet/collection';

/**
 * Lists the own enumerable string keys of an object that hold functions.
 *
 * @param object What to look through. A missing one counts as empty.
 * @returns The names, in the order of the keys.
 * @see functionsIn, bindAll, keys
 * @keywords method names, list functions of object
 * @example
 * functions({ name: 'cache', clear() {}, size: () => 0 }); // => ['clear', 'size']
 */
export function functions(object: unknown): string[] {
  return keysOf(object).filter((key) => typeof (object as Record<string, unknown>)[key] === 'function');
}
