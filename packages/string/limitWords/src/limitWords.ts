import { toInteger, toText } from '@dashlet/coerce';

/**
 * Keeps the first words of a text, and marks the cut. What is kept retains its spacing and punctuation.
 *
 * @param text Prose whose words are separated by white space. A missing text counts as empty.
 * @param [count] The most words to keep. By default, all.
 * @param [ending] What is added if any words were cut. By default, `'...'`.
 * @returns The opening words and the ending, or the whole text if it is short enough.
 * @see truncate, words
 * @keywords truncate words, excerpt, first n words, teaser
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
