import { symbolEnd } from '@dashlet/characters';
import { BROKEN, CASELESS, codeAt, DIGIT, GAP, kindAt, LOWER, runEnd, SYMBOL, UPPER } from './kinds.js';

const SPACE = 32;
const SMALL_CONTRACTION = /.(?:[dmst]|ll|[rv]e)/y;
const CAPITAL_CONTRACTION = /.(?:[DMST]|LL|[RV]E)/y;
/** Matched from a number's last digit. */
const ORDINAL = /(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])|(?:1ST|2ND|3RD|[04-9]TH)(?![A-Z\d])/y;

/** Steps over an ending such as `'ll`, if there is one. */
function contractionEnd(text: string, start: number, contraction: RegExp): number {
  if (start === text.length || (text[start] !== "'" && text[start] !== '’')) return start;
  contraction.lastIndex = start;
  return contraction.test(text) ? contraction.lastIndex : start;
}

function numberEnd(text: string, start: number): number {
  const end = runEnd(text, start, DIGIT);
  ORDINAL.lastIndex = end - 1;
  return ORDINAL.test(text) ? end + 2 : end;
}

/** Whether a capitalised word starts here, as at the `P` of `XMLParser`. */
function opensWord(text: string, index: number): boolean {
  return kindAt(text, index) === UPPER && (kindAt(text, index + 1) & (LOWER | CASELESS)) !== 0;
}

/** Where a run of capitals ends cleanly, at a gap or at the next capitalised word. Gives `start` if nowhere. */
function acronymEnd(text: string, start: number): number {
  let end = runEnd(text, start, UPPER | CASELESS);
  const contracted = contractionEnd(text, end, CAPITAL_CONTRACTION);
  if (kindAt(text, contracted) === GAP || opensWord(text, contracted)) return contracted;
  if (kindAt(text, end) === GAP) return end;
  while (end > start && !opensWord(text, end)) end--;
  return end;
}

/** Where the word ends whose small letters begin at `start`. */
function smallWordEnd(text: string, start: number): number {
  const end = runEnd(text, start, LOWER);
  if (kindAt(text, end) === CASELESS) return mixedWordEnd(text, end);
  const contracted = contractionEnd(text, end, SMALL_CONTRACTION);
  return contracted > end && kindAt(text, contracted) & (GAP | UPPER) ? contracted : end;
}

function mixedWordEnd(text: string, start: number): number {
  return contractionEnd(text, runEnd(text, start, LOWER | CASELESS), SMALL_CONTRACTION);
}

/** Where the word ends that begins at `start`. Gives `start` if none does. */
function wordEnd(text: string, start: number): number {
  const kind = kindAt(text, start);
  if (kind & (GAP | BROKEN)) return start;
  if (kind === DIGIT) return numberEnd(text, start);
  if (kind === SYMBOL) return symbolEnd(text, start);
  const body = kind === UPPER ? start + 1 : start;
  const bodyKind = kindAt(text, body);
  if (bodyKind === LOWER) return smallWordEnd(text, body);
  const end = acronymEnd(text, start);
  if (end > start) return end;
  return bodyKind === CASELESS ? mixedWordEnd(text, body) : runEnd(text, start, UPPER);
}

/**
 * The short path, for the commonest word: small ASCII letters, perhaps after a capital, that end at other ASCII than
 * an apostrophe. Gives `start` for any other.
 */
function plainWordEnd(text: string, start: number, length: number): number {
  const first = codeAt(text, start);
  const body = first >= 65 && first <= 90 ? start + 1 : start;
  for (let end = body; end < length; end++) {
    const code = codeAt(text, end);
    if (code < 97 || code > 122) return end > body && code < 128 && code !== 39 ? end : start;
  }
  return length;
}

/**
 * The words of a text, except that those with only the character `glue` between them stay in one piece. Each character
 * is read a few times at most.
 */
export function splitPhrases(text: string, glue: number): string[] {
  const phrases: string[] = [];
  let from = 0;
  let to = 0;
  for (let start = 0, { length } = text; start < length;) {
    let end = plainWordEnd(text, start, length);
    if (end === start) end = wordEnd(text, start);
    if (end > start) {
      if (to === 0) from = start;
      else if (start !== to + 1 || codeAt(text, to) !== glue) {
        phrases.push(String.prototype.slice.call(text, from, to));
        from = start;
      }
      to = end;
    }
    // Most words end at a space, which need not be asked whether it begins one.
    start = end === start || (end < length && codeAt(text, end) === SPACE) ? end + 1 : end;
  }
  if (to > 0) phrases.push(String.prototype.slice.call(text, from, to));
  return phrases;
}

/** Splits at gaps, at changes of case, and around numbers and emoji. */
export function splitWords(text: string): string[] {
  return splitPhrases(text, -1);
}
