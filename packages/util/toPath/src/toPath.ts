import { toText } from '@dashlet/coerce';
import { parsePath, toKey, toParts } from '@dashlet/path';
import { isSymbol } from '@dashlet/tag';

/**
 * Splits a path into a new list of its keys.
 *
 * @param path A string such as `'a[0].b'`, a single key, or a list of keys to copy.
 * @returns The keys as strings. Symbols stay as they are.
 * @see get, property, split
 * @keywords parse path, split dot notation, path to array
 * @example
 * toPath('a.b[1].c'); // => ['a', 'b', '1', 'c']
 * toPath('files["notes.txt"]'); // => ['files', 'notes.txt']
 */
export function toPath(path: symbol | readonly symbol[]): symbol[];
export function toPath(path: unknown): string[];
export function toPath(path: unknown): (string | symbol)[] {
  if (Array.isArray(path)) return Array.from(path, (part) => (isSymbol(part) ? part : toKey(part)));
  if (isSymbol(path)) return [path];
  const text = toText(path);
  const remembered = toParts(text) as readonly string[];
  // Text that other methods take as one key is still rid of its stray brackets here.
  return remembered[0] === text ? parsePath(text) : remembered.slice();
}
