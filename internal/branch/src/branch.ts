import { isPlainObject } from '@dashlet/tag';

/** An array or a plain object. Any other value is a leaf. */
export type Branch = Record<PropertyKey, unknown>;

/** A place among the entries of a branch, for a walker that keeps its own stack. */
export interface Cursor {
  readonly branch: Branch;
  /** An array has none, and is read by index. */
  readonly keys: readonly string[] | undefined;
  readonly size: number;
  /** How many entries have been read. */
  done: number;
}

export function isBranch(value: unknown): value is Branch {
  return typeof value === 'object' && (Array.isArray(value) || isPlainObject(value));
}

/** An empty branch of the same kind. An object with no prototype stays without one. */
export function emptyBranch(like: object): Branch {
  if (Array.isArray(like)) return [] as unknown as Branch;
  return Object.getPrototypeOf(like) === null ? Object.create(null) : {};
}

/** The enumerable symbols of an object. */
export function ownSymbolsOf(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length === 0
    ? symbols
    : symbols.filter((symbol) => Object.prototype.propertyIsEnumerable.call(object, symbol));
}

export function openCursor(branch: Branch): Cursor {
  const keys = Array.isArray(branch) ? undefined : Object.keys(branch);
  return { branch, keys, size: (keys ?? branch).length as number, done: 0 };
}

/** Moves on to the next key or index. At the end it gives `undefined`. */
export function nextKey(cursor: Cursor): string | number | undefined {
  if (cursor.done === cursor.size) return undefined;
  return cursor.keys ? cursor.keys[cursor.done++] : cursor.done++;
}
