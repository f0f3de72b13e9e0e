const PLAIN_KEY = /[^.[\]]+/y;
const NUMBER_KEY = /\[-?\d+(?:\.\d+)?\]/y;
const TWO_SEPARATORS = /(?:\.|\[\]){2}|(?:\.|\[\])$/y;

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

/** The whole of `["…"]` or `['…']` if one starts at `start`. A scan, as a pattern overflows on long keys. */
function quotedAt(text: string, start: number): string | undefined {
  const quote = text[start + 1];
  if (text[start] !== '[' || (quote !== '"' && quote !== "'")) return undefined;
  let end = start + 2;
  while (end < text.length && text[end] !== quote) {
    if (text[end++] === '\\' && !/./.test(text.charAt(end++))) return undefined;
  }
  return text[end + 1] === ']' ? text.slice(start, end + 2) : undefined;
}

/** Splits `'a[0].b["c.d"]'` into `['a', '0', 'b', 'c.d']`. Never fails: stray brackets are skipped. */
export function parsePath(text: string): string[] {
  const keys = text[0] === '.' ? [''] : [];
  let index = 0;
  while (index < text.length) {
    let token: string | undefined;
    if ((token = matchAt(PLAIN_KEY, text, index))) keys.push(token);
    else if ((token = matchAt(NUMBER_KEY, text, index))) keys.push(token.slice(1, -1));
    else if ((token = quotedAt(text, index))) keys.push(token.slice(2, -2).replace(/\\(.)/g, '$1'));
    else if (matchAt(TWO_SEPARATORS, text, index)) keys.push('');
    index += token ? token.length : 1;
  }
  return keys;
}
