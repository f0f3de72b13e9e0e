const DOT = 46;
const OPENING_BRACKET = 91;
const CLOSING_BRACKET = 93;
const NUMBER_KEY = /\[-?\d+(?:\.\d+)?\]/y;
const TWO_SEPARATORS = /(?:\.|\[\])(?:\.|\[\]|$)/y;

/** `text.charCodeAt` is looked up anew for each character once a loop has met several of the engine's kinds of string. */
function codeAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

function endsKey(code: number): boolean {
  return code === DOT || code === OPENING_BRACKET || code === CLOSING_BRACKET;
}

/** The index after the match at `start`, or 0 if there is none. */
function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}

/** The index after the `["…"]` or `['…']` at `start`, or 0. A scan, as a pattern overflows on long keys. */
function quotedEnd(text: string, start: number): number {
  const quote = text[start + 1];
  if (text[start] !== '[' || (quote !== '"' && quote !== "'")) return 0;
  let end = start + 2;
  while (end < text.length && text[end] !== quote) {
    if (text[end++] === '\\' && !/./.test(text.charAt(end++))) return 0;
  }
  return text[end + 1] === ']' ? end + 2 : 0;
}

/** Splits `'a[0].b["c.d"]'` into `['a', '0', 'b', 'c.d']`. Never fails: stray brackets are skipped. */
export function parsePath(text: string): string[] {
  const keys = text[0] === '.' ? [''] : [];
  const { length } = text;
  let start = 0;
  while (start < length) {
    // A dot leads to a plain key in nearly every path, and then needs none of the patterns.
    const from = codeAt(text, start) === DOT ? start + 1 : start;
    let end = from;
    while (end < length && !endsKey(codeAt(text, end))) end++;
    if (end > from) keys.push(text.slice(from, end));
    else if ((end = matchEnd(NUMBER_KEY, text, start))) keys.push(text.slice(start + 1, end - 1));
    else if ((end = quotedEnd(text, start)))
      keys.push(text.slice(start + 2, end - 2).replace(/\\(.)/g, '$1'));
    else if (matchEnd(TWO_SEPARATORS, text, start)) keys.push('');
    start = end || start + 1;
  }
  return keys;
}
