import { toText } from '@dashlet/coerce';
import { removeAccents } from './accents.js';
import { splitWords } from './splitWords.js';

const NEEDS_CLEANING = /['\xc0-\uffff]/;
const FEW_WORDS = 32;

function plainText(value: unknown): string {
  const text = toText(value);
  return NEEDS_CLEANING.test(text) ? removeAccents(text).replace(/['’]/g, '') : text;
}

/** The words of any value's text, without accents or apostrophes: what an identifier is made from. */
export function plainWords(value: unknown): string[] {
  return splitWords(plainText(value));
}

/** The plain words of any value's text, with a separator between them. */
export function joinWords(value: unknown, separator: string): string {
  const words = plainWords(value);
  if (words.length > FEW_WORDS) return words.join(separator);
  // On a handful of words, adding strings takes a fraction of the time of `join`.
  let joined = words[0] ?? '';
  for (let index = 1; index < words.length; index++) joined += separator + words[index];
  return joined;
}
