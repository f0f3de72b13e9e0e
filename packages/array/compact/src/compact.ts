import type { List } from '@dashlet/collection';

/**
 * Copies a list without its falsy items: `false`, `null`, `undefined`, `''`, NaN and zero.
 *
 * @param list The items to sift. A missing list counts as empty.
 * @returns A new array of the truthy items, in their order.
 * @see filter, without, pickBy
 * @keywords remove falsy values, remove null and undefined, drop empty items, filter truthy
 * @example
 * compact(['btn', '', null, 'wide', false]); // => ['btn', 'wide']
 */
export function compact<T>(list: List<T | false | null | undefined | '' | 0 | 0n>): T[] {
  const result: T[] = [];
  if (!list) return result;
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index];
    if (item) result.push(item);
  }
  return result;
}
