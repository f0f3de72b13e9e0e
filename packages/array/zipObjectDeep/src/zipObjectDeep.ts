import { copyShallow } from '@dashlet/clone';
import type { List } from '@dashlet/collection';
import { writePath, type Path } from '@dashlet/path';
import { isObject, tagOf } from '@dashlet/tag';

// oxlint-disable-next-line typescript/no-explicit-any -- the compiler cannot follow a list of paths
type Tree = Record<string, any>;

/** A step customizer that swaps each of the `borrowed` objects for a copy, before a path goes through it. */
function copyOnWrite(borrowed: Set<unknown>): (found: unknown) => unknown {
  return (found) => {
    if (!isObject(found) || !borrowed.has(found)) return undefined;
    const copy = copyShallow(found) as Record<PropertyKey, unknown>;
    // What has no copy, such as a function, is written to as `set` would.
    if (tagOf(copy) !== tagOf(found)) return undefined;
    for (const key of Reflect.ownKeys(copy)) borrowed.add(copy[key]);
    return copy;
  };
}

/**
 * Makes a nested object from a list of paths and a list of values. Each is written as by `set`, except that a
 * path which leads into an earlier value writes to a copy of that value.
 *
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
