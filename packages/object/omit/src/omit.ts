import { allKeysAndSymbolsOf } from '@dashlet/collection';
import { flattenOnce } from '@dashlet/list';
import { toKeys, addKey, type Key, type Path, type Settled } from '@dashlet/path';
import { copyChildren } from './copyChildren.js';
import { planEdits } from './planEdits.js';

/** Up to this many keys, a list is searched faster than a Set is built. */
const SHORT_LIST = 8;

function toLookup(keys: Key[]): (key: Key) => boolean {
  if (keys.length <= SHORT_LIST) return (key) => keys.includes(key);
  const set = new Set(keys);
  return (key) => set.has(key);
}

/**
 * Copies an object without the given keys or paths. Inherited enumerable keys and symbols are copied too. The input
 * is never changed, and the getter of a key that is left out never runs.
 *
 * With keys alone the copy is shallow. With a deeper path, nested plain objects are copied as well, and so is any
 * array or instance that the path removes something from.
 *
 * @param object What to copy from. A missing one counts as empty.
 * @param paths The keys, or paths such as `'a[0].b'`, to leave out, one by one or in arrays.
 * @returns A new object with all the rest.
 * @see pick, omitBy, omitDeep, unset
 * @keywords remove keys, exclude properties, object without fields, strip password
 * @example
 * const user = { id: 7, password: 'x', cards: [{ brand: 'Visa', number: '4111' }] };
 * omit(user, 'password', 'cards'); // => { id: 7 }
 * omit(user, ['password', 'cards[0].number']); // => { id: 7, cards: [{ brand: 'Visa' }] }
 * user.cards[0].number; // => '4111'
 */
export function omit<T extends object, K extends keyof T = never>(
  object: T | null | undefined,
  ...paths: (K | readonly K[])[]
): Omit<T, K>;
export function omit<T extends object, K extends PropertyKey>(
  object: (T & Settled<keyof T | K>) | null | undefined,
  ...paths: (K | readonly K[])[]
): string extends K ? (string extends keyof T ? T : number extends keyof T ? T : Partial<T>) : Omit<T, K>;
export function omit<T extends object, K extends PropertyKey>(
  object: T | null | undefined,
  ...paths: (K | readonly K[])[]
): Omit<T, K> & Partial<T>;
export function omit<T>(object: T | null | undefined, ...paths: (Path | readonly Path[])[]): Partial<T>;
export function omit(object: unknown, ...paths: unknown[]): object {
  const result = {};
  if (object == null) return result;
  const flatKeys: Key[] = [];
  const deepPaths: (readonly Key[])[] = [];
  for (const path of flattenOnce(paths)) {
    const keys = toKeys(path, object);
    if (keys.length === 1) flatKeys.push(keys[0]);
    else if (keys.length > 1) deepPaths.push(keys);
  }

  const isDropped = toLookup(flatKeys);
  for (const key of allKeysAndSymbolsOf(object)) {
    if (!isDropped(key)) addKey(result, key, (object as Record<Key, unknown>)[key]);
  }
  if (deepPaths.length > 0) copyChildren(result, planEdits(result, deepPaths));
  return result;
}
