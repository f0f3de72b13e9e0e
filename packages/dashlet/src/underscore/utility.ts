import { uniqueId as nextId } from 'dashlet.uniqueid';
import { keysOfPath, withContext } from './support/callbacks.js';
import type { Fields, Path, Resolved, Returned } from './types.js';

export { constant } from 'dashlet.constant';
export { identity } from 'dashlet.identity';
export { noop } from 'dashlet.noop';
export { now } from 'dashlet.now';
export { iteratee } from './support/callbacks.js';

/** Lists what a function gives for each index below `count`. */
export function times<Result>(count: number, make: (index: number) => Result, context?: unknown): Result[] {
  const callback = withContext(make, context);
  const results = new Array<Result>(Math.max(count, 0));
  for (let index = 0; index < results.length; index++) results[index] = callback(index) as Result;
  return results;
}

/** A random integer between two bounds, both included. One bound alone is the upper, and the lower is 0. */
export function random(low: number, high?: number): number {
  const [from, to] = high == null ? [0, low] : [low, high];
  return from + Math.floor(Math.random() * (to - from + 1));
}

/** A string that no other call gives, after the prefix if there is one. */
export function uniqueId(prefix?: string): string {
  return (prefix || '') + nextId();
}

const SPECIALS = '&<>"\'`';
const ENTITIES = ['&amp;', '&lt;', '&gt;', '&quot;', '&#x27;', '&#x60;'];

/** As `+` converts it, which asks `valueOf` before `toString`. Nothing is the empty string. */
function asText(value: unknown): string {
  return '' + (value ?? '');
}

/** Replaces `&`, `<`, `>`, both quotes and the backtick with HTML entities. */
export function escape(text?: string | number | null): string {
  return asText(text).replace(/[&<>"'`]/g, (special) => ENTITIES[SPECIALS.indexOf(special)]);
}

/** Undoes `escape`. Other entities stay as they are. */
export function unescape(text?: string | null): string {
  return asText(text).replace(
    /&(?:amp|lt|gt|quot|#x27|#x60);/g,
    (entity) => SPECIALS[ENTITIES.indexOf(entity)],
  );
}

function resolve(value: unknown, owner: unknown): unknown {
  return typeof value === 'function' ? value.call(owner) : value;
}

/** Follows a path, calling each method on the way. Where it ends early, the fallback is used, and called if it can be. */
export function result<T, const P extends Path>(object: T, path: P): Resolved<T, P>;
export function result<T, const P extends Path, Fallback>(
  object: T,
  path: P,
  fallback: Fallback,
): Exclude<Resolved<T, P>, undefined> | Returned<Fallback>;
export function result(object: unknown, path: unknown, fallback?: unknown): unknown {
  const keys = keysOfPath(path);
  let owner = object;
  for (const key of keys) {
    const value = (owner as Fields | null | undefined)?.[key];
    if (value === undefined) return resolve(fallback, owner);
    owner = resolve(value, owner);
  }
  return keys.length > 0 ? owner : resolve(fallback, owner);
}
