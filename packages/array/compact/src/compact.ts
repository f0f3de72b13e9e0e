import type { List } from '@dashlet/collection';

/**
 * Copies a list without its falsy items: `false`, `null`, `undefined`, `''`, NaN and zero.
 *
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
