import { countCharacters } from '@dashlet/characters';
import { isIterator, recordKeysOf, walk, type Collection } from '@dashlet/collection';
import { hasLabel, isArrayLike, tagOf } from '@dashlet/tag';

/**
 * Counts the items of a list, the own keys of an object, the entries of a Map or Set, or the characters of a string.
 * An emoji is one character. An iterator is read to its end.
 *
 * @param collection An array, object, string, Map, Set or iterator. A missing one counts as empty.
 * @returns The count, which is 0 for a missing collection.
 * @see isEmpty, countBy, keys
 * @keywords length, count keys, number of items, object size
 * @example
 * size({ host: 'localhost', port: 80 }); // => 2
 * size('ok👍'); // => 3
 * size(null); // => 0
 */
export function size(collection: Collection): number {
  if (Array.isArray(collection)) return collection.length;
  if (isArrayLike(collection)) {
    const isText = typeof collection === 'string' || tagOf(collection) === '[object String]';
    return isText ? countCharacters(String(collection)) : collection.length;
  }
  // Most objects are not iterable, and are spared the questions below.
  if (typeof (collection as Iterable<unknown> | null)?.[Symbol.iterator] !== 'function')
    return recordKeysOf(collection).length;
  if (hasLabel(collection, 'Map') || hasLabel(collection, 'Set')) {
    const { size: entries } = collection as { size?: unknown };
    if (typeof entries === 'number') return entries;
  }
  if (!isIterator(collection)) return recordKeysOf(collection).length;
  let count = 0;
  walk(collection, () => count++);
  return count;
}
