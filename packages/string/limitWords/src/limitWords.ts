import { toInteger, toText } from '@dashlet/coerce';

/**
 * Keeps the first `count` words of a text, and adds `ending` if any were cut. Words are separated by white space,
 * and what is kept retains its spacing and punctuation. Without a count, all is kept.
 *
 * @example
 * limitWords('Rain, then sun by noon', 3); // => 'Rain, then sun...'
 * limitWords('Rain, then sun by noon', 2, ' (more)'); // => 'Rain, then (more)'
 * limitWords('Sunny', 3); // => 'Sunny'
 */
export function limitWords(text: string | null | undefined, count?: number, ending?: string): string;
export function limitWords(text: unknown, count?: unknown, ending: unknown = '...'): string {
  const source = toText(text);
  if (count == null) return source;
  const word = /\S+/g;
  let end = 0;
  for (let left = toInteger(count); word.test(source); left--) {
    if (left <= 0) return source.slice(0, end) + toText(ending);
    end = word.lastIndex;
  }
  return source;
}
