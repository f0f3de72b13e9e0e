import { joinIfNested, toText } from '@dashlet/coerce';
import { isIndex, type List } from '@dashlet/collection';
import { flattenOnce, removeAt } from '@dashlet/list';
import { readPath, removePath, type Path } from '@dashlet/path';

/**
 * Removes the items at the given indexes, in place. Every index refers to the list as it was before the call.
 *
 * @param list The array to shorten. One that cannot shrink is left whole, with a TypeError.
 * @param indexes The positions to take out, one by one or in arrays. A path that is not an index is deleted as `unset`
 *   deletes it.
 * @returns The removed items, in the order asked for.
 * @see at, remove, pull, unset
 * @keywords remove by index, delete at position, splice several
 * @example
 * const steps = ['lint', 'test', 'build', 'ship'];
 * pullAt(steps, [2, 0]); // => ['build', 'lint']
 * steps; // => ['test', 'ship']
 */
export function pullAt<T>(list: List<T>, ...indexes: (number | readonly number[])[]): T[];
export function pullAt(list: List<unknown>, ...indexes: (Path | readonly Path[])[]): unknown[];
export function pullAt(list: List<unknown>, ...args: unknown[]): unknown[] {
  const paths = flattenOnce(args);
  const pulled = paths.map((path) => readPath(list, path));
  if (!list) return pulled;
  const indexes = new Set<number>();
  const otherPaths: unknown[] = [];
  for (const path of paths) {
    const flat = joinIfNested(path);
    if (isIndex(flat)) indexes.add(Number(flat));
    else otherPaths.push(path);
  }
  // In descending order, a path is deleted before the shorter one that leads to it.
  otherPaths.sort((left, right) => (toText(left) > toText(right) ? -1 : 1));
  for (const path of otherPaths) removePath(list, path);
  removeAt(
    list,
    Array.from(indexes).sort((left, right) => left - right),
  );
  return pulled;
}
