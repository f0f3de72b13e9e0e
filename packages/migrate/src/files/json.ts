import {
  parse,
  parseTree,
  printParseErrorCode,
  visit,
  type Node,
  type ParseError,
  type ParseOptions,
} from 'jsonc-parser';
import { Refusal } from '../refusal.js';
import { isData, nested, requireModest, type Data } from './data.js';
import { malformed, type Text } from './read.js';
import { indentBefore, lineEndOf, splice } from './text.js';

/** Says where the text stops being JSON, which `JSON.parse` does not. */
function firstFault(text: string, options: ParseOptions): string {
  let fault: string | undefined;
  const onError = (code: number, _offset: number, _length: number, line: number): void => {
    fault ??= `${printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase()} at line ${line + 1}`;
  };
  try {
    visit(text, { onError }, options);
  } catch {
    fault ??= 'it is nested too deeply';
  }
  return fault ?? 'it holds a character that JSON does not allow';
}

function parseObject(file: Text, read: (text: string) => unknown, options: ParseOptions): Data {
  const { path, text } = file;
  if (text.trim() === '') throw new Refusal(`${path} is empty`);
  let value: unknown;
  try {
    value = read(text);
  } catch {
    throw malformed(file, 'valid JSON', firstFault(text, options));
  }
  if (!isData(value)) throw new Refusal(`${path} should hold a JSON object`);
  requireModest(value, file);
  return value;
}

export function parseJson(file: Text): Data {
  return parseObject(file, JSON.parse, { disallowComments: true });
}

/** Reads JSON that may have trailing commas and comments. */
export function parseJsonWithCommas(file: Text): Data {
  const options = { allowTrailingComma: true };
  const read = (text: string): unknown => {
    const errors: ParseError[] = [];
    const value: unknown = parse(text, errors, options);
    if (errors.length > 0) throw new SyntaxError();
    return value;
  };
  return parseObject(file, read, options);
}

/** Writes data as JSON with the indentation, line ends and ending of the text that it came from. */
export function stringifyLike(text: string, data: Data): string {
  const json = JSON.stringify(data, null, /[\r\n]([ \t]*)"/.exec(text)?.[1]);
  return json.replaceAll('\n', lineEndOf(text)) + text.slice(text.trimEnd().length);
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

/** Removes a key from a valid JSON object, and each object that is empty without it. All else stays as it is. */
export function removeFromJson(text: string, path: readonly string[]): string {
  let object = parseTree(text);
  const indexIn = (key: string): number =>
    object?.children?.findLastIndex(({ children }) => children?.[0].value === key) ?? -1;
  for (const key of path.slice(0, -1)) object = object?.children?.[indexIn(key)]?.children?.[1];
  const index = indexIn(path[path.length - 1]);
  if (!object?.children || index < 0) return text;

  const [before, property, after] = [index - 1, index, index + 1].map((at) => object.children?.[at]);
  const endOf = ({ offset, length }: Node): number => offset + length;
  if (property && after) return splice(text, property.offset, after.offset, '');
  if (property && before) return splice(text, endOf(before), endOf(property), '');
  return path.length > 1
    ? removeFromJson(text, path.slice(0, -1))
    : splice(text, object.offset, endOf(object), '{}');
}
