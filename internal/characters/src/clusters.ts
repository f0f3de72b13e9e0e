// These rules are lodash's, and looser than Unicode's grapheme clusters, so `Intl.Segmenter` would disagree.

// oxlint-disable-next-line no-misleading-character-class -- The marks are meant to match one by one.
const CLUSTER_PART = /[\u0300-\u036f\u20d0-\u20ff\ufe20-\ufe2f\ufe0e-\ufe0f\ud800-\udfff\u200d]/;
/** No character below this one joins its neighbour. */
export const FIRST_MARK = 0x300;
const JOINER = 0x200d;

const isMark = (code: number): boolean =>
  (code >= FIRST_MARK && code <= 0x36f) || (code >= 0x20d0 && code <= 0x20ff) || code >> 4 === 0xfe2;
const isVariationSelector = (code: number): boolean => code === 0xfe0e || code === 0xfe0f;
const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;
const isFlagHalf = (code: number): boolean => code >= 0x1f1e6 && code <= 0x1f1ff;
const isSkinTone = (code: number): boolean => code >= 0x1f3fb && code <= 0x1f3ff;

const codeAt = (text: string, index: number): number =>
  index < text.length ? String.prototype.codePointAt.call(text, index)! : -1;

/** Steps over one code point, or over the two that make a flag. */
function baseEnd(text: string, start: number): number {
  const code = codeAt(text, start);
  if (isFlagHalf(code) && isFlagHalf(codeAt(text, start + 2))) return start + 4;
  return start + (code > 0xffff ? 2 : 1);
}

/** Where the symbol at `start` ends, with its variation selector, its mark or skin tone, and all joined to it. */
export function symbolEnd(text: string, start: number): number {
  let end = baseEnd(text, start);
  for (;;) {
    if (isVariationSelector(codeAt(text, end))) end++;
    const modifier = codeAt(text, end);
    if (isMark(modifier) || isSkinTone(modifier)) end = baseEnd(text, end);
    if (codeAt(text, end) !== JOINER) return end;
    const joined = codeAt(text, end + 1);
    if (joined < 0 || isSurrogate(joined)) return end;
    end = baseEnd(text, end + 1);
  }
}

/** Where the character at `start` ends. */
export function characterEnd(text: string, start: number): number {
  const next = codeAt(text, start + 1);
  if (next < FIRST_MARK) return start + 1;
  const code = codeAt(text, start);
  if (isSkinTone(code) && isSkinTone(codeAt(text, start + 2))) return start + 2;
  // A letter may carry one mark more than a symbol does.
  return symbolEnd(text, isMark(next) && !isSurrogate(code) ? start + 1 : start);
}

/** Whether some character of the text may take more than one code unit. */
export function hasClusters(text: string): boolean {
  return CLUSTER_PART.test(text);
}

/** Lists the characters of a text. */
export function splitCharacters(text: string): string[] {
  if (!hasClusters(text)) return text.split('');
  const characters: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = characterEnd(text, start);
    characters.push(text.slice(start, end));
  }
  return characters;
}

/** Counts the characters of a text. */
export function countCharacters(text: string): number {
  if (!hasClusters(text)) return text.length;
  let count = 0;
  for (let index = 0; index < text.length; index = characterEnd(text, index)) count++;
  return count;
}

/** The first `count` characters of a text. Reads no further than it must. */
export function leadingCharacters(text: string, count: number): string {
  if (count <= 0) return '';
  if (!hasClusters(text.slice(0, count + 1))) return text.slice(0, count);
  let end = 0;
  for (let taken = 0; taken < count && end < text.length; taken++) end = characterEnd(text, end);
  return text.slice(0, end);
}
