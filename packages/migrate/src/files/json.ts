import { parseTree, printParseErrorCode, visit, type Node } from 'jsonc-parser';
import { Refusal } from '../refusal.js';
import { isData, nested, type Data } from './data.js';
import { malformed, type TextFile } from './read.js';
import { indentBefore, lineEndOf, splice } from './text.js';

/** Says where the text stops being JSON, which `JSON.parse` does not. */
function firstFault(text: string): string {
  const faults: string[] = [];
  const onError = (code: number, _offset: number, _length: number, line: number): void => {
    const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
    faults.push(`${words.toLowerCase()} at line ${line + 1}`);
  };
  visit(text, { onError }, { disallowComments: true });
  return faults[0] ?? 'it holds a character that JSON does not allow';
}

export function parseJson(file: TextFile): Data {
  const { path, text } = file;
  if (text.trim() === '') throw new Refusal(`${path} is empty`);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw malformed(file, 'valid JSON', firstFault(text));
  }
  if (!isData(value)) throw new Refusal(`${path} should hold a JSON object`);
  return value;
}

/** Adds a last property to an object, laid out as its neighbours are. */
function append(text: string, object: Node, key: string, value: unknown, step: string | undefined): string {
  const last = object.children?.at(-1);
  const outer = object.parent ? indentBefore(text, object.parent.offset) : '';
  const inner = outer === undefined || step === undefined ? undefined : outer + step;
  const indent = last ? indentBefore(text, last.offset) : inner;
  const newline = lineEndOf(text);
  const gap = indent === undefined ? ' ' : newline + indent;
  const json = JSON.stringify(value, null, indent === undefined ? undefined : step);
  const property = `${gap}${JSON.stringify(key)}: ${json.replaceAll('\n', gap)}`;

  if (last) return splice(text, last.offset + last.length, last.offset + last.length, `,${property}`);
  const closing = indent === undefined ? ' ' : newline + outer;
  return splice(text, object.offset + 1, object.offset + object.length - 1, property + closing);
}

/** Sets one string in a valid JSON object, and leaves every other character as it is. */
export function setInJson(text: string, path: readonly string[], value: string): string {
  let node = parseTree(text) as Node; // The text has parsed before.
  const first = node.children?.[0];
  const step = first && indentBefore(text, first.offset);
  for (const [depth, key] of path.entries()) {
    if (node.type !== 'object') {
      // A null stands where the object should be.
      const start = node.offset;
      return setInJson(splice(text, start, start + node.length, '{}'), path, value);
    }
    // Of two equal keys, package managers read the last.
    const child = node.children?.findLast(({ children }) => children?.[0].value === key)?.children?.[1];
    if (!child) return append(text, node, key, nested(path.slice(depth + 1), value), step);
    node = child;
  }
  return splice(text, node.offset, node.offset + node.length, JSON.stringify(value));
}
