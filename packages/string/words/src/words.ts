import { joinIfNested, toText } from '@dashlet/coerce';
import { splitWords } from '@dashlet/words';

/**
 * Lists the words in prose or in an identifier. Contractions and ordinals stay whole, and each emoji is a word.
 *
 * @param [text] The string to break up. By default, empty.
 * @param [pattern] What counts as a word, usually a regular expression with the `g` flag. By default, words end at
 *   spaces, punctuation, changes of case and numbers.
 * @returns The words in order, spelled as they are in the text.
 * @see split, camelCase, limitWords
 * @keywords split into words, tokenize, word count, split camel case
 * @example
 * words('parseHTMLFile2'); // => ['parse', 'HTML', 'File', '2']
 * words("It's the 3rd 🎂!"); // => ["It's", 'the', '3rd', '🎂']
 * words('red; blue-green', /[^; ]+/g); // => ['red', 'blue-green']
 */
export function words(text?: string | null, pattern?: string | RegExp): string[];
export function words(text: string | null | undefined, key: PropertyKey, collection: object): string[];
// Repeated, because `flow` and the like see only the last overload.
export function words(text?: string | null, pattern?: string | RegExp): string[];
export function words(text?: unknown, pattern?: unknown, collection?: unknown): string[] {
  const source = toText(text);
  if (pattern === undefined || collection) return splitWords(source);
  // `match` turns any other value into a pattern itself.
  return source.match(joinIfNested(pattern) as RegExp) ?? [];
}
