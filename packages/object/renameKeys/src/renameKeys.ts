import { isMapOrSet, keysOf, symbolsOf } from '@dashlet/collection';
import { addKey, hasOwn, toKey } from '@dashlet/path';
import { hasLabel } from '@dashlet/tag';

type NewName<K, Names> = K extends keyof Names
  ? Names[K] & PropertyKey
  : K extends Names[keyof Names]
    ? never
    : K;

/** `T` with its keys renamed. Names that are not literals give a dictionary. */
export type Renamed<T, Names> = string extends keyof Names | Names[keyof Names]
  ? Record<string, T[keyof T]>
  : { [K in keyof T as NewName<K, Pick<Names, keyof T & keyof Names>>]: T[K] };

function nameIn(names: unknown, key: PropertyKey): unknown {
  if (isMapOrSet(names) && hasLabel(names, 'Map')) return (names as Map<unknown, unknown>).get(key);
  return names != null && hasOwn(names, key) ? (names as Record<PropertyKey, unknown>)[key] : undefined;
}

/**
 * Copies an object's own properties, giving some of them new names.
 *
 * All are renamed at once, so two keys can swap. A renamed property replaces one that already had its new name.
 *
 * @param object What to copy from, which stays as it is.
 * @param names An object or a Map from old keys to new ones. A key that it lacks stays the same.
 * @returns A new object with the new keys.
 * @see mapKeys, pick
 * @keywords rename properties, change field names, alias keys
 * @example
 * renameKeys({ _id: 7, title: 'Dune' }, { _id: 'id' }); // => { id: 7, title: 'Dune' }
 * renameKeys({ x: 1, y: 2 }, { x: 'y', y: 'x' }); // => { y: 1, x: 2 }
 */
export function renameKeys<T extends object>(
  object: T | null | undefined,
  names: ReadonlyMap<string | symbol, PropertyKey> | null | undefined,
): Record<string, T[keyof T]>;
export function renameKeys<T extends object, const Names extends { [K in keyof Names]: PropertyKey }>(
  object: T | null | undefined,
  names: Names,
): Renamed<T, Names>;
export function renameKeys(object: unknown, names: unknown): object {
  const result = {};
  for (const key of [...keysOf(object), ...symbolsOf(object)]) {
    const name = nameIn(names, key);
    const value = (object as Record<PropertyKey, unknown>)[key];
    if (name != null) addKey(result, toKey(name), value);
    else if (!hasOwn(result, key)) addKey(result, key, value);
  }
  return result;
}
