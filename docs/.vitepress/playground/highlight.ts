export interface Span {
  text: string;
  kind?: string;
}

const KINDS = {
  comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)/,
  string: /'(?:\\.|[^'\\\n])*'?|"(?:\\.|[^"\\\n])*"?|`(?:\\[^]|[^`\\])*`?/,
  keyword:
    /\b(?:async|await|break|class|const|else|extends|for|function|if|in|instanceof|let|new|of|return|throw|try|typeof|while|yield)\b|=>/,
  constant: /\b(?:\d[\w.]*|true|false|null|undefined|NaN|Infinity|this)\b/,
  call: /[\w$]+(?=\()/,
  plain: /[\w$]+|\s+|[^]/,
};
const NAMES = Object.keys(KINDS);
const TOKEN = new RegExp(
  Object.values(KINDS)
    .map(({ source }) => `(${source})`)
    .join('|'),
  'g',
);

/** Splits code into spans to colour. It is rough, since code that is being typed seldom parses, but loses no text. */
export function highlight(code: string): Span[] {
  return [...code.matchAll(TOKEN)].map(([text, ...groups]) => {
    const kind = NAMES[groups.indexOf(text)];
    return kind === 'plain' ? { text } : { text, kind };
  });
}
