import { characterPattern } from './symbols.js';

// oxlint-disable-next-line no-misleading-character-class -- The marks are meant to match one by one.
const CLUSTER_PART = /[\u0300-\u036f\u20d0-\u20ff\ufe20-\ufe2f\ufe0e-\ufe0f\ud800-\udfff\u200d]/;
/** No character below this one joins its neighbour. */
export const FIRST_MARK = 0x300;
const CHARACTER = /* @__PURE__ */ new RegExp(/* @__PURE__ */ characterPattern(), 'g');

/** Where the character at `start` ends. */
export function characterEnd(text: string, start: number): number {
  const next = start + 1;
  if (next >= text.length || String.prototype.charCodeAt.call(text, next) < FIRST_MARK) return next;
  CHARACTER.lastIndex = start;
  CHARACTER.test(text);
  return CHARACTER.lastIndex;
}

/** Whether some character of the text may take more than one code unit. */
export function hasClusters(text: string): boolean {
  return CLUSTER_PART.test(text);
}

/** Lists the characters of a text. */
export function splitCharacters(text: string): string[] {
  return hasClusters(text) ? text.match(CHARACTER)! : text.split('');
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
