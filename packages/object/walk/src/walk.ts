import { isBranch, nextKey, openCursor, type Branch, type Cursor } from '@dashlet/branch';
import { checkFunction } from '@dashlet/check';
import { toPath, type Trail, type WalkPath } from './trail.js';

/** Visits one value. It returns `'skip'` to pass over what the value holds, or `'stop'` to end the walk. */
export type WalkVisitor = (value: unknown, path: WalkPath, parent: Branch | undefined) => unknown;

/**
 * Visits a value and everything within it, depth first and each parent before its children.
 *
 * It enters arrays, and plain objects by their own enumerable string keys. One that it meets again is visited there
 * too, but entered only once, so cycles are safe.
 *
 * @param value The data to walk. It is visited first, with an empty path and no parent.
 * @param visit A function that gets `(value, path, parent)`. The path is a new list of keys, with indexes as numbers.
 * Return `'skip'` to pass over what the value holds, or `'stop'` to end the walk.
 * @returns The value that it was given.
 * @see mapValuesDeep, flattenObject, forOwn
 * @keywords traverse, visit every node, search nested object, recursive for each, tree walker
 * @example
 * const found = [];
 * walk({ a: [1, { b: 2 }], cache: { c: 3 } }, (value, path) => {
 *   if (path[0] === 'cache') return 'skip';
 *   if (typeof value === 'number') found.push(path);
 * });
 * found; // => [['a', 0], ['a', 1, 'b']]
 */
export function walk<T>(value: T, visit: WalkVisitor): T {
  checkFunction(visit, 'visit');
  const entered = new Set<unknown>();
  const stack: { cursor: Cursor; trail: Trail | undefined }[] = [];

  /** Whether to carry on. */
  function reach(child: unknown, trail: Trail | undefined, parent: Branch | undefined): boolean {
    const wish = visit(child, trail ? toPath(trail) : [], parent);
    if (wish !== 'skip' && isBranch(child) && !entered.has(child)) {
      entered.add(child);
      stack.push({ cursor: openCursor(child), trail });
    }
    return wish !== 'stop';
  }

  let carriesOn = reach(value, undefined, undefined);
  while (carriesOn && stack.length > 0) {
    const { cursor, trail } = stack[stack.length - 1];
    const key = nextKey(cursor);
    if (key === undefined) stack.pop();
    else carriesOn = reach(cursor.branch[key], { key, length: stack.length, outer: trail }, cursor.branch);
  }
  return value;
}
