import { countCharacters, hasClusters, leadingCharacters } from '@dashlet/characters';
import { toInteger, toText } from '@dashlet/coerce';
import { isObject, tagOf } from '@dashlet/tag';

export interface TruncateOptions {
  /** The most characters that the result may have, the omission included. 30 by default. */
  length?: number | undefined;
  /** What marks the cut. `'...'` by default. */
  omission?: string | undefined;
  /** Moves the cut back to the last place where this matches. */
  separator?: string | RegExp | undefined;
}

const ELLIPSIS = '...';

/** Shortens `kept`, the start of `text`, to its last separator, unless one comes right after it. */
function cutAtSeparator(text: string, kept: string, separator: string | RegExp): string {
  let cut = -1;
  if (typeof separator === 'string' || tagOf(separator) !== '[object RegExp]') {
    // Only a pattern has that tag, and `lastIndexOf` converts any other value itself.
    if (!text.startsWith(toText(separator ?? 'null'), kept.length))
      cut = kept.lastIndexOf(separator as string);
  } else if (text.slice(kept.length).search(separator) !== 0) {
    const everywhere = new RegExp(separator, separator.flags.replace('g', '') + 'g');
    for (const match of kept.matchAll(everywhere)) cut = match.index!;
  }
  return cut < 0 ? kept : kept.slice(0, cut);
}

/**
 * Shortens a text that is too long, and marks the cut. An emoji counts as one character, and is never cut in two.
 *
 * @param [text] The string to fit. By default, empty.
 * @param [options] Where to cut, and how to show it.
 * @param [options.length] The most characters that the result may have, the mark included. By default, 30.
 * @param [options.omission] What marks the cut. By default, `'...'`.
 * @param [options.separator] A string or pattern. The cut moves back to the last place where it matches, so `' '`
 *   keeps words whole. By default, the cut may fall anywhere.
 * @returns The text as it is if it fits, and otherwise its start and the mark. A mark that is itself too long is given
 *   whole.
 * @see limitWords, padEnd
 * @keywords ellipsis, shorten text, limit string length, preview
 * @example
 * const headline = 'Harbour bridge reopens after a decade of repairs';
 * truncate(headline); // => 'Harbour bridge reopens afte...'
 * truncate(headline, { length: 20, separator: ' ', omission: '…' }); // => 'Harbour bridge…'
 */
export function truncate(text?: string | null, options?: TruncateOptions): string;
export function truncate(text: string | null | undefined, key: PropertyKey, collection: object): string;
// Repeated, because `flow` and the like see only the last overload.
export function truncate(text?: string | null, options?: TruncateOptions): string;
export function truncate(text?: unknown, options?: TruncateOptions | PropertyKey): string {
  const given: TruncateOptions | undefined = isObject(options) ? options : undefined;
  const length = given && 'length' in given ? toInteger(given.length) : 30;
  const omission = given && 'omission' in given ? toText(given.omission ?? String(given.omission)) : ELLIPSIS;
  const source = toText(text);
  if (length >= source.length) return source;
  // Where each character up to the limit takes one code unit, there is no need to count them.
  const isPlain = length <= 0 || !hasClusters(source.slice(0, length + 1));
  if (!isPlain && leadingCharacters(source, length) === source) return source;
  const room = Math.max(length - (omission === ELLIPSIS ? ELLIPSIS.length : countCharacters(omission)), 0);
  const kept = isPlain ? source.slice(0, room) : leadingCharacters(source, room);
  const separator = given?.separator;
  return (separator === undefined || kept === '' ? kept : cutAtSeparator(source, kept, separator)) + omission;
}
