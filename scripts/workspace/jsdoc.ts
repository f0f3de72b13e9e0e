import { readFileSync } from 'node:fs';
import type { Package } from './packages.js';

export interface Doc {
  /** The first sentence, on one line. */
  summary: string;
  /** All the prose, as Markdown. */
  description: string;
  /** The code of each `@example`. */
  examples: string[];
}

const DOC_COMMENT = /\/\*\*((?:(?!\*\/)[^])*)\*\/\s*(?:\/\/.*\s*)*(?:export (?:function|const) (\w+))?/g;

/** Reads a method's JSDoc, or the comment that opens an internal package's entry. */
export function readDoc({ kind, id, entry }: Pick<Package, 'kind' | 'id' | 'entry'>): Doc {
  const comments = [...readFileSync(entry, 'utf8').matchAll(DOC_COMMENT)];
  const comment = kind === 'method' ? comments.find((match) => match[2] === id) : comments[0];
  const text = (comment?.[1] ?? '').replace(/^ *\* ?/gm, '');
  const [prose, ...tags] = text.split(/^@(?=\w)/m);
  const description = prose.trim();
  return {
    summary: description.replace(/\s+/g, ' ').split(/(?<=\.) /)[0],
    description,
    examples: tags.filter((tag) => tag.startsWith('example')).map((tag) => tag.replace('example', '').trim()),
  };
}
