import { rekey, type Rekeyed } from '@dashlet/branch';
import { checkFunction, isKey, refuse } from '@dashlet/check';

/**
 * Copies nested data with what a function gives in place of each key of each object.
 *
 * It enters arrays and plain objects, level by level, and keeps any other value as it is. Symbol keys stay as they
 * are. Of two keys that become one, the later wins.
 *
 * @param value The data whose keys to rename.
 * @param fn A function that gets `(value, key, parent)`, all from the original, and returns the new key.
 * @returns A copy with the new keys. Cycles and shared references are kept.
 * @see mapKeys, camelCaseKeys, mapValuesDeep, renameKeys
 * @keywords rename keys recursively, transform nested keys, deep map keys, map-obj
 * @example
 * mapKeysDeep({ _id: 1, tags: [{ _id: 2 }] }, (_, key) => key.replace(/^_/, '')); // => { id: 1, tags: [{ id: 2 }] }
 */
export function mapKeysDeep<T>(
  value: T,
  fn: (value: unknown, key: string, parent: Record<string, unknown>) => PropertyKey,
): Rekeyed<T>;
export function mapKeysDeep(
  value: unknown,
  fn: (value: unknown, key: string, parent: Record<string, unknown>) => unknown,
): unknown {
  checkFunction(fn, 'fn');
  return rekey(value, true, Object.keys, (child, key, parent) => {
    const name = fn(child, key, parent);
    // A function that forgets to return would otherwise pile every value onto the key "undefined".
    return isKey(name) ? name : refuse('the result of fn', 'a key', name);
  });
}
