import { copyShallow } from '@dashlet/clone';
import type { List } from '@dashlet/collection';
import { writePath, type Path } from '@dashlet/path';
import { isObject, tagOf } from '@dashlet/tag';

// oxlint-disable-next-line typescript/no-explicit-any -- the compiler cannot follow a list of paths
type Tree = Record<string, any>;

/** Gives `undefined` for what has no copy, such as a function or Immer's draft of a Set. */
function copyOf(value: object): Record<PropertyKey, unknown> | undefined {
  try {
    const copy = copyShallow(value) as Record<PropertyKey, unknown>;
    return tagOf(copy) === tagOf(value) ? copy : undefined;
  } catch {
    return undefined;
  }
}

/** A step customizer that swaps each of the `borrowed` objects for a copy, before a path goes through it. */
function copyOnWrite(borrowed: Set<unknown>): (found: unknown) => unknown {
  return (found) => {
    if (!isObject(found) || !borrowed.has(found)) return undefined;
    const copy = copyOf(found);
    // What has no copy is written to as `set` would.
    if (!copy) return undefined;
    for (const key of Reflect.ownKeys(copy)) borrowed.add(copy[key]);
    return copy;
  };
}

/**
 * Makes a nested object from a list of paths and a list of values. Each is written as by `set`, except that a
 * path which leads into an earlier value writes to a copy of that value.
 *
 * @param [paths] Where each value goes, as strings such as `'a[0].b'` or as lists of keys. By default, none.
 * @param [values] What is written at each path, by index. A path beyond their end gets `undefined`. By default, none.
 * @returns A new plain object, with the objects and arrays that the paths call for.
 * @see zipObject, set
 * @keywords build nested object from paths, dotted keys to object, form fields to object
 * @example
 * zipObjectDeep(['name.first', 'phones[0]'], ['Ada', '555']); // => { name: { first: 'Ada' }, phones: ['555'] }
 */
export function zipObjectDeep(paths?: List<Path>, values?: List<unknown>): Tree {
  const result = {};
  if (!paths) return result;
  const valueCount = values ? values.length : 0;
  let borrowed: Set<unknown> | undefined;
  for (let index = 0; index < paths.length; index++) {
    const value = index < valueCount ? values![index] : undefined;
    writePath(result, paths[index], value, borrowed && copyOnWrite(borrowed));
    if (isObject(value)) (borrowed ??= new Set()).add(value);
  }
  return result;
}
