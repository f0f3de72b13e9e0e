import { rekey } from '@dashlet/branch';
import { checkFunction, optionsIn } from '@dashlet/check';

export interface SortKeysOptions {
  /** Whether to sort the keys of nested objects too. By default, false. */
  deep?: boolean | undefined;
  /** Compares two keys, as for `sort`. By default, they are ordered by their UTF-16 code units. */
  compare?: ((left: string, right: string) => number) | undefined;
}

/**
 * Copies an object with its keys in order.
 *
 * Arrays keep their order, and any value but an array or a plain object is kept as it is. JavaScript lists keys that
 * are whole numbers first, by value, whatever is asked: for text with every key in order, use `stableStringify`.
 *
 * @param object A plain object, or an array of them.
 * @param [options] How to sort.
 * @param [options.deep] Whether to sort the keys of nested objects too. By default, false.
 * @param [options.compare] A function that compares two keys, as for `sort`. By default, they are ordered by their
 * UTF-16 code units, so capitals come first.
 * @returns A copy with the same entries.
 * @see stableStringify, mapKeysDeep, sortBy
 * @keywords sort object by key, alphabetical keys, order properties, sort-keys
 * @example
 * Object.keys(sortKeys({ name: 'x', id: 1 })); // => ['id', 'name']
 * JSON.stringify(sortKeys({ b: [{ y: 1, x: 2 }], a: 0 }, { deep: true })); // => '{"a":0,"b":[{"x":2,"y":1}]}'
 */
export function sortKeys<T>(object: T, options?: SortKeysOptions | number, guard?: object): T;
export function sortKeys(object: unknown, options?: SortKeysOptions | number, guard?: unknown): unknown {
  const { deep = false, compare } = optionsIn(options, guard);
  if (compare !== undefined) checkFunction(compare, 'compare');
  return rekey(object, deep, (source) => Object.keys(source).sort(compare));
}
