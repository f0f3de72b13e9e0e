import { addKey } from '@dashlet/path';
import { emptyBranch, isBranch, ownSymbolsOf, type Branch } from './branch.js';

/**
 * Copies nested data, level by level, with the string keys of each object in another order or under other names. Each
 * branch is copied once, so cycles and shared references are kept.
 *
 * Unless `isDeep`, the values of objects are kept as they are: only the root, or the objects in a root array, change.
 */
export function rekey(
  root: unknown,
  isDeep: boolean,
  keysOf: (object: Branch) => string[],
  rename?: (value: unknown, key: string, parent: Branch) => PropertyKey,
): unknown {
  const copies = new Map<Branch, Branch>();

  function copyOf(value: unknown): unknown {
    if (!isBranch(value)) return value;
    let copy = copies.get(value);
    if (!copy) copies.set(value, (copy = emptyBranch(value)));
    return copy;
  }

  const result = copyOf(root);
  // The Map is also the list of work, since it goes on to the entries that are added meanwhile.
  copies.forEach((copy, source) => {
    if (Array.isArray(source)) {
      for (let index = 0, { length } = source; index < length; index++) copy[index] = copyOf(source[index]);
      return;
    }
    for (const key of keysOf(source)) {
      const value = source[key];
      addKey(copy, rename ? rename(value, key, source) : key, isDeep ? copyOf(value) : value);
    }
    for (const key of ownSymbolsOf(source)) addKey(copy, key, isDeep ? copyOf(source[key]) : source[key]);
  });
  return result;
}
