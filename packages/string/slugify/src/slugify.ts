import { optionsIn, readText, refuse } from '@dashlet/check';
import { removeAccents } from '@dashlet/words';

export interface SlugOptions {
  /** What goes between the words. By default, a hyphen. */
  separator?: string | undefined;
}

const NOT_ASCII = /[^ -~\s]/;
const ASCII_WORD = /[a-z\d]+/g;
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}\u200c-\u200d]*/gu;
/** A Latin letter past ASCII, or any Latin letter or digit that has marks on it. */
const ACCENTED = /[\p{Script=Latin}\d]\p{M}+|[^\P{Script=Latin}a-z]/gu;
const MARKS = /\p{M}/gu;
const APOSTROPHES = /['’ʼ]/g;

function toPlainLetter(letter: string): string {
  // `removeAccents` knows the commonest letters, and is far quicker than taking one apart.
  const plain = removeAccents(letter);
  return NOT_ASCII.test(plain)
    ? removeAccents(plain.normalize('NFKD').replace(MARKS, '')).toLowerCase()
    : plain;
}

/**
 * Turns a text into the part of a URL that names it: its words in lower case, with hyphens between them.
 *
 * Latin letters lose their accents, and the letters of other scripts stay whole. Apostrophes are dropped, and any
 * other punctuation, symbol or emoji ends a word. Unlike `kebabCase`, it does not split at capitals or digits.
 *
 * @param text A title or a name. Missing text counts as empty.
 * @param [options] How to join the words.
 * @param [options.separator] What goes between the words. By default, a hyphen.
 * @returns The slug, which is empty if the text has no letters or digits.
 * @see kebabCase, deburr
 * @keywords url slug, permalink, title to url, seo friendly name, anchor id
 * @example
 * slugify("What's new in iOS 18?"); // => 'whats-new-in-ios-18'
 * slugify('Crème brûlée, Phở & Чай', { separator: '_' }); // => 'creme_brulee_pho_чай'
 */
export function slugify(text: string | null | undefined, options?: SlugOptions): string;
export function slugify(text: string | null | undefined): string;
export function slugify(text: unknown, options?: SlugOptions, guard?: unknown): string {
  const { separator = '-' } = optionsIn(options, guard);
  if (typeof separator !== 'string') refuse('separator', 'a string', separator);
  const lower = readText(text).toLowerCase();
  const isAscii = !NOT_ASCII.test(lower);
  const plain = isAscii ? lower : lower.normalize('NFC').replace(ACCENTED, toPlainLetter);
  const words = plain.replace(APOSTROPHES, '').match(isAscii ? ASCII_WORD : WORD);
  return words ? words.join(separator) : '';
}
