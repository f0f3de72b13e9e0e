import { isBranch, nextKey, openCursor, type Cursor } from '@dashlet/branch';
import { checkLimit, optionsIn, refuse } from '@dashlet/check';
import { hasOwn, addKey } from '@dashlet/path';

export interface FlattenOptions {
  /** Whether arrays are leaves. By default, false. */
  keepArrays?: boolean | undefined;
  /** The most keys in a path. What lies deeper stays nested. By default, there is no limit. */
  depth?: number | undefined;
}

const DOT = 46;
const OPENING_BRACKET = 91;
const CLOSING_BRACKET = 93;

/** Keys are short, and for them a loop is quicker than a pattern. */
function needsQuotes(key: string): boolean {
  for (let index = 0; index < key.length; index++) {
    const code = key.charCodeAt(index);
    if (code === DOT || code === OPENING_BRACKET || code === CLOSING_BRACKET) return true;
  }
  return key === '';
}

function quoted(key: string): string {
  return `["${key.replace(/["\\]/g, '\\$&')}"]`;
}

/** An array or object whose entries are being listed. */
interface Level {
  cursor: Cursor;
  path: string;
  /** What comes before a plain key: the path and a dot, or nothing at the root. */
  prefix: string;
}

function extend({ path, prefix }: Level, key: string | number): string {
  if (typeof key === 'number') return `${path}[${key}]`;
  return needsQuotes(key) ? path + quoted(key) : prefix + key;
}

/**
 * `get` takes text that is itself a key of the root for that key, so such a path needs another spelling: with its
 * first key in quotes or, failing that, with a closing bracket to spare, which `get` skips.
 */
function respell(path: string, firstKey: string, root: object): string {
  if (path === firstKey || !hasOwn(root, path)) return path;
  let other = path[0] === '[' ? path : quoted(firstKey) + path.slice(firstKey.length);
  while (hasOwn(root, other)) other += ']';
  return other;
}

/**
 * Lists the leaves of nested data in one flat object, each under the path that `get` reads it by.
 *
 * An index is written in brackets, and a key that has a dot or a bracket in quotes. A leaf is an empty array or
 * object, or any value but an array or a plain object. Symbol keys have no path, and are left out. Circular data is
 * refused with a TypeError.
 *
 * @param object A plain object or an array.
 * @param [options] What to leave nested.
 * @param [options.keepArrays] Whether the arrays within it are leaves. By default, false.
 * @param [options.depth] The most keys in a path. What lies deeper stays nested. By default, there is no limit.
 * @returns A new object of paths and leaves, which `unflattenObject` turns back.
 * @see unflattenObject, get, walk
 * @keywords dot notation, nested object to flat keys, list all paths, translation keys, flat
 * @example
 * flattenObject({ a: [{ b: 1 }], 'x.y': 2, none: {} }); // => { 'a[0].b': 1, '["x.y"]': 2, none: {} }
 * flattenObject({ user: { tags: ['a'] } }, { keepArrays: true }); // => { 'user.tags': ['a'] }
 */
export function flattenObject(object: object, options?: FlattenOptions): Record<string, unknown>;
export function flattenObject(object: object): Record<string, unknown>;
export function flattenObject(
  object: object,
  options?: FlattenOptions,
  guard?: unknown,
): Record<string, unknown> {
  const { keepArrays = false, depth = Infinity } = optionsIn(options, guard);
  if (!isBranch(object)) refuse('object', 'a plain object or an array', object);
  checkLimit(depth, 'depth', 1);
  const root = openCursor(object);
  const keysLikePaths = root.keys?.some(needsQuotes) ? root.keys : undefined;
  const stack: Level[] = [{ cursor: root, path: '', prefix: '' }];
  const flat = {};

  while (stack.length > 0) {
    const outer = stack[stack.length - 1];
    const key = nextKey(outer.cursor);
    if (key === undefined) {
      stack.pop();
      continue;
    }
    const path = extend(outer, key);
    const value = outer.cursor.branch[key];
    const opens = stack.length < depth && isBranch(value) && !(keepArrays && Array.isArray(value));
    const cursor = opens ? openCursor(value) : undefined;
    if (!cursor?.size) {
      addKey(flat, keysLikePaths ? respell(path, keysLikePaths[root.done - 1], object) : path, value);
    } else if (value === stack[stack.length >> 1]?.cursor.branch) {
      // An endless descent repeats itself, so sooner or later it meets what it met at half its depth.
      throw new TypeError('Cannot flatten a circular object');
    } else stack.push({ cursor, path, prefix: `${path}.` });
  }
  return flat;
}
