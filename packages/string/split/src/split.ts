import { hasClusters, splitCharacters } from '@dashlet/characters';
import { toNumber, toText } from '@dashlet/coerce';
import { isCallbackCall } from '@dashlet/collection';
import { tagOf } from '@dashlet/tag';

/**
 * Cuts a text at each separator.
 *
 * @param [text] The string to cut up. By default, empty.
 * @param [separator] A string or a regular expression. An empty string gives whole characters, with emoji intact. By
 *   default, the text stays in one piece.
 * @param [limit] The most pieces to keep. The rest of the text is dropped. By default, all are kept.
 * @returns The pieces, without the separators.
 * @see words, join, toArray
 * @keywords string to array, explode, split by delimiter, split into characters
 * @example
 * split('usr/local/bin', '/', 2); // => ['usr', 'local']
 * split('ok👍🏽', ''); // => ['o', 'k', '👍🏽']
 */
export function split(text?: string | null, separator?: string | RegExp, limit?: number): string[];
export function split(text: string | null | undefined, key: PropertyKey, collection: object): string[];
// Repeated, because `flow` and the like see only the last overload.
export function split(text?: string | null, separator?: string | RegExp, limit?: number): string[];
export function split(text?: unknown, separator?: unknown, limit?: unknown): string[] {
  if (isCallbackCall(text, separator, limit)) return [toText(text)];
  const most = (limit === undefined ? -1 : toNumber(limit)) >>> 0;
  if (most === 0) return [];
  const source = toText(text);
  const isReady = typeof separator === 'string' || separator == null || source === '';
  const divider =
    isReady || separator instanceof RegExp || tagOf(separator) === '[object RegExp]'
      ? separator
      : toText(separator);
  if (divider === '' && hasClusters(source)) return splitCharacters(source).slice(0, most);
  // The native method converts a separator of any other type itself.
  return source.split(divider as string, limit === undefined ? undefined : most);
}
