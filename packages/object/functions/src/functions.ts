import { keysOf } from '@dashlet/collection';

/**
 * Lists the own enumerable string keys of an object that hold functions.
 *
 * @example
 * functions({ name: 'cache', clear() {}, size: () => 0 }); // => ['clear', 'size']
 */
export function functions(object: unknown): string[] {
  return keysOf(object).filter((key) => typeof (object as Record<string, unknown>)[key] === 'function');
}
