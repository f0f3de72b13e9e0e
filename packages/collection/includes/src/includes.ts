import { joinIfNested, toInteger } from '@dashlet/coerce';
import {
  isIterated,
  iterateValues,
  valuesOf,
  type Collection,
  type ItemOf,
  type List,
} from '@dashlet/collection';
import { isGenuine, isSame } from '@dashlet/tag';

function isText(value: unknown): value is string {
  return (
    typeof value === 'string' ||
    isGenuine(value, String, '[object String]', (boxed) => String.prototype.valueOf.call(boxed))
  );
}

/**
 * Checks whether a collection holds a value, or a string holds a piece of text. An iterator is read only as far as
 * the value.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @param value What to look for. It is compared as by `===`, except that NaN is found.
 * @param [fromIndex] The position at which the search starts. A negative one counts from the end. By default, 0.
 * @returns `true` if the value is there.
 * @see indexOf, some, has
 * @keywords contains, in array, has value, substring
 * @example
 * includes(['tea', 'jam'], 'jam'); // => true
 * includes(['tea', 'jam'], 'tea', 1); // => false
 * includes({ width: NaN }, NaN); // => true
 * includes('teapot', 'pot'); // => true
 */
export function includes<T>(collection: List<T>, value: T, fromIndex?: number): boolean;
export function includes<T>(
  collection: Readonly<Record<string, T>> | null | undefined,
  value: T,
  fromIndex?: number,
): boolean;
export function includes<C extends Collection>(collection: C, value: ItemOf<C>, fromIndex?: number): boolean;
export function includes(collection: unknown, value: unknown, fromIndex?: number, guard?: unknown): boolean {
  let start = fromIndex && !guard ? toInteger(fromIndex) : 0;
  if (Array.isArray(collection)) return Array.prototype.includes.call(collection, value, start);

  if (isText(collection)) {
    const text = collection;
    return (
      start <= text.length &&
      text.indexOf(joinIfNested(value) as string, start < 0 ? text.length + start : start) >= 0
    );
  }
  if (start < 0 || !isIterated(collection)) {
    return Array.prototype.includes.call(valuesOf(collection), value, start);
  }
  if (start === 0 && collection instanceof Set) return collection.has(value);
  for (const item of iterateValues(collection)) {
    if (start-- <= 0 && isSame(item, value)) return true;
  }
  return false;
}
