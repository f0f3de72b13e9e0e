import { readFileSync } from 'node:fs';
import type { Package } from './packages.js';

export interface Parameter {
  /** An option is named with its object: `options.leading`. */
  name: string;
  isOptional: boolean;
  description: string;
}

export interface Doc {
  /** The first sentence, on one line. */
  summary: string;
  /** All the prose, as Markdown. */
  description: string;
  parameters: Parameter[];
  /** What the method gives. Empty if the comment does not say. */
  returns: string;
  /** The names of related methods. */
  related: string[];
  /** Everyday phrases that people search for the method by. */
  keywords: string[];
  /** The code of each `@example`. */
  examples: string[];
}

const DOC_COMMENT = /\/\*\*((?:(?!\*\/)[^])*)\*\/\s*(?:\/\/.*\s*)*(?:export (?:function|const) (\w+))?/g;

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

function parseParameter(text: string): Parameter {
  const [name, ...words] = oneLine(text).split(' ');
  return { name: name.replace(/[[\]]/g, ''), isOptional: name.startsWith('['), description: words.join(' ') };
}

/** Reads a method's JSDoc, or the comment that opens an internal package's entry. */
export function readDoc({ kind, id, entry }: Pick<Package, 'kind' | 'id' | 'entry'>): Doc {
  const comments = [...readFileSync(entry, 'utf8').matchAll(DOC_COMMENT)];
  const comment = kind === 'method' ? comments.find((match) => match[2] === id) : comments[0];
  const text = (comment?.[1] ?? '').replace(/^ *\* ?/gm, '');
  const [prose, ...tags] = text.split(/^@(?=\w)/m);
  const tagged = (name: string): string[] =>
    tags.filter((tag) => tag.split(/\s/)[0] === name).map((tag) => tag.slice(name.length).trim());
  const listed = (name: string): string[] => tagged(name).flatMap((list) => oneLine(list).split(/, ?/));
  const description = prose.trim();
  return {
    summary: oneLine(description).split(/(?<=\.) /)[0],
    description,
    parameters: tagged('param').map(parseParameter),
    returns: oneLine(tagged('returns').join(' ')),
    related: listed('see'),
    keywords: listed('keywords'),
    examples: tagged('example'),
  };
}
