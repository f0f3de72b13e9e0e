// What a character is to the word splitter. Each kind is a bit, so that one test can ask for several.

/** Spaces, punctuation and the end of the text. */
export const GAP = 1;
export const UPPER = 2;
export const LOWER = 4;
/** Past Latin-1 no letter's case is looked at, so such a letter can continue a word of either case. */
export const CASELESS = 8;
export const DIGIT = 16;
/** Dingbats and all that lies past U+FFFF. Each is a word by itself. */
export const SYMBOL = 32;
/** Half a surrogate pair: no part of a word, yet no gap. */
export const BROKEN = 64;

function kindBeyondAscii(code: number): number {
  if (code < 0xc0 || code === 0xd7 || code === 0xf7) return GAP;
  if (code <= 0xff) return code < 0xdf ? UPPER : LOWER;
  if (code > 0xffff || (code >= 0x2700 && code <= 0x27bf)) return SYMBOL;
  if (code >= 0xd800 && code <= 0xdfff) return BROKEN;
  const isSpace = code === 0x1680 || code === 0x180e || code === 0x3000 || code === 0xfeff;
  return isSpace || (code >= 0x2000 && code <= 0x206f) ? GAP : CASELESS;
}

/** `text.charCodeAt` is looked up anew for each character once a loop has met several of the engine's kinds of string. */
export function codeAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

export function kindAt(text: string, index: number): number {
  if (index >= text.length) return GAP;
  const code = codeAt(text, index);
  if (code >= 97 && code <= 122) return LOWER;
  if (code >= 65 && code <= 90) return UPPER;
  if (code >= 48 && code <= 57) return DIGIT;
  return code < 128 ? GAP : kindBeyondAscii(text.codePointAt(index)!);
}

/** Steps over characters for as long as they are of these kinds. */
export function runEnd(text: string, start: number, kinds: number): number {
  let end = start;
  while (kindAt(text, end) & kinds) end++;
  return end;
}
