import type { TemplateSettings } from 'dashlet.templatesettings';

export type TagKind = 'escape' | 'interpolate' | 'evaluate';

/** A stretch of a template: literal text, or the code inside a tag. */
export interface Piece {
  kind: TagKind | 'text';
  content: string;
}

interface Syntax {
  kind: TagKind;
  /** The source of a pattern that finds where such a tag may begin. */
  opening: string;
  /** Reads the tag. If it matches and captures nothing, no such tag begins in what it matched. */
  reader: RegExp;
  /** The index before which `reader` is known to fail. */
  failsBefore: number;
}

const ANY_CODE = '([\\s\\S]+?)';
/** The source of a pattern that matches one fixed text. */
const FIXED_TEXT = /^(?:[^\\^$.*+?()[\]|\d]|\\\W)+$/;
const UP_TO_BRACE = '[^}\\\\]*(?:\\\\.[^}\\\\]*)*';

function createSyntax(kind: TagKind, opening: string, rest = ''): Syntax {
  return { kind, opening, reader: new RegExp(opening + rest, 'y'), failsBefore: 0 };
}

/**
 * Where a tag is any code between two fixed delimiters, one that is never closed shows that no later one is.
 * Remembering that keeps a text full of opening delimiters from taking quadratic time.
 */
function syntaxOf(kind: TagKind, source: string): Syntax {
  const parts = source.split(ANY_CODE);
  return parts.length === 2 && parts.every((part) => FIXED_TEXT.test(part))
    ? createSyntax(kind, parts[0], `(?:${ANY_CODE}${parts[1]}|[^]*)`)
    : createSyntax(kind, source);
}

/** The syntaxes that some settings turn on, in order of precedence, and a pattern that finds where any may begin. */
interface Grammar {
  sources: (string | undefined)[];
  hasBraces: boolean;
  syntaxes: Syntax[];
  finder: RegExp;
}

const KINDS = ['escape', 'interpolate', 'evaluate'] as const;

/** A program seldom changes its delimiters, and making their patterns takes longer than parsing a short template. */
let latest: Grammar | undefined;

function grammarOf(settings: TemplateSettings): Grammar {
  const sources = KINDS.map((kind) => settings[kind]?.source);
  const hasBraces = !!sources[1] && Symbol.for('dashlet.defaultInterpolate') in settings.interpolate!;
  if (latest?.hasBraces === hasBraces && latest.sources.every((source, at) => source === sources[at]))
    return latest;
  const syntaxes: Syntax[] = [];
  for (const [at, kind] of KINDS.entries()) {
    const source = sources[at];
    if (source) syntaxes.push(syntaxOf(kind, source));
    if (kind === 'interpolate' && hasBraces) {
      syntaxes.push(createSyntax(kind, '\\$\\{', `(?:(${UP_TO_BRACE})\\}|${UP_TO_BRACE})`));
    }
  }
  const finder = new RegExp(syntaxes.map(({ opening }) => opening).join('|') || '$', 'g');
  return (latest = { sources, hasBraces, syntaxes, finder });
}

function readTag(text: string, start: number, syntaxes: Syntax[]): (Piece & { end: number }) | undefined {
  for (const syntax of syntaxes) {
    if (start < syntax.failsBefore) continue;
    const { kind, reader, opening } = syntax;
    reader.lastIndex = start;
    const match = reader.exec(text);
    if (!match) continue;
    const isUnclosed = match[1] === undefined && reader.source !== opening;
    if (!isUnclosed) return { kind, content: match[1] ?? '', end: reader.lastIndex };
    syntax.failsBefore = reader.lastIndex;
  }
  return undefined;
}

/** Cuts a template into text and tags, which alternate. The first and last pieces are text, if only empty. */
export function parse(text: string, settings: TemplateSettings): Piece[] {
  const { syntaxes, finder } = grammarOf(settings);
  for (const syntax of syntaxes) syntax.failsBefore = 0;
  finder.lastIndex = 0;
  const pieces: Piece[] = [];
  let literal = '';
  let copied = 0;
  for (let found = finder.exec(text); found; found = finder.exec(text)) {
    const tag = readTag(text, found.index, syntaxes);
    finder.lastIndex = Math.max(tag?.end ?? 0, found.index + 1);
    if (!tag) continue;
    literal += text.slice(copied, found.index);
    copied = tag.end;
    if (tag.content === '') continue;
    pieces.push({ kind: 'text', content: literal }, tag);
    literal = '';
  }
  pieces.push({ kind: 'text', content: literal + text.slice(copied) });
  return pieces;
}
