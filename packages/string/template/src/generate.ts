// The output is laid out as lodash's is, and has its variable names: templates in use refer to `obj` and `__p`,
// and builds store and compare `source`.
import type { Piece, TagKind } from './parse.js';

const ESCAPES: Record<string, string> = { '\n': 'n', '\r': 'r', '\u2028': 'u2028', '\u2029': 'u2029' };
const EMPTY = "''";

function quote(text: string): string {
  return `'${text.replace(/['\\\n\r\u2028\u2029]/g, (character) => `\\${ESCAPES[character] ?? character}`)}'`;
}

function termOf({ kind, content }: Piece): string {
  if (kind === 'text') return quote(content);
  return kind === 'escape' ? `__e(${content})` : `((__t = (${content})) == null ? '' : __t)`;
}

/** The statement that adds these terms to the output. They begin and end with text, which is left out if empty. */
function appendStatement(terms: string[]): string {
  const opensEmpty = terms[0] === EMPTY;
  const needed = terms.slice(opensEmpty ? 1 : 0, terms[terms.length - 1] === EMPTY ? -1 : undefined);
  if (needed.length === 0) return '';
  return `__p +=${opensEmpty ? '\n' : ' '}${needed.join(' +\n')};`;
}

function bodyOf(pieces: Piece[]): string {
  let body = '';
  let terms: string[] = [];
  for (const piece of pieces) {
    if (piece.kind === 'evaluate') {
      body += `${appendStatement(terms)}\n${piece.content};\n`;
      terms = [];
    } else {
      terms.push(termOf(piece));
    }
  }
  return body + (appendStatement(terms) || (pieces.length === 1 ? `__p += ${EMPTY};` : ''));
}

/** Writes the source of the function that renders these pieces. `variable` may be empty. */
export function generate(pieces: Piece[], variable: string): string {
  const uses = (kind: TagKind): boolean => pieces.some((piece) => piece.kind === kind);
  const locals = `var __t, __p = ''${uses('escape') ? ', __e = _.escape' : ''}`;
  const print = ", __j = Array.prototype.join;\nfunction print() { __p += __j.call(arguments, '') }";
  const preamble = locals + (uses('evaluate') ? print : ';');
  const body = bodyOf(pieces);
  return variable
    ? `function(${variable}) {\n${preamble}\n${body}\nreturn __p\n}`
    : `function(obj) {\nobj || (obj = {});\n${preamble}\nwith (obj) {\n${body}\n\n}\nreturn __p\n}`;
}
