import { isDeepStrictEqual } from 'node:util';
import { FAILSAFE_SCHEMA, load, loadAll } from 'js-yaml';
import { isMap, isNode, isScalar, parseDocument, stringify, type ParsedNode, type YAMLMap } from 'yaml';
import { messageOf } from '../refusal.js';
import { dataOf, isData, nested, requireModest, valueAt, type Data } from './data.js';
import { malformed, type TextFile } from './read.js';
import { indentBefore, lineEndOf, splice } from './text.js';

// js-yaml does the reading, since it is several times as fast on a lockfile. Only yaml knows where each node is.

export function describeYamlFault(error: unknown): string {
  // By shape, since Yarn's parser may throw from a js-yaml of its own.
  const line = valueAt(error, ['mark', 'line']);
  return typeof line === 'number' ? `${valueAt(error, ['reason'])} at line ${line + 1}` : messageOf(error);
}

/** The last document of a YAML file. With `asStrings`, a version such as 9.0 stays as it was written. */
export function parseYaml(file: TextFile, asStrings = false): Data {
  const { path, text } = file;
  let documents: unknown[];
  try {
    documents = loadAll(text, null, asStrings ? { schema: FAILSAFE_SCHEMA } : {});
  } catch (error) {
    throw malformed(file, 'valid YAML', describeYamlFault(error));
  }
  requireModest(documents, file);
  return dataOf(documents.at(-1), path);
}

/** Adds a block of lines after the line that holds the character before `offset`. */
function addLines(text: string, offset: number, indent: string, block: unknown): string {
  const newline = lineEndOf(text);
  const step = /^ +(?=[^\s#])/m.exec(text)?.[0].length ?? 2;
  const lines = stringify(block, { indent: step, singleQuote: true, lineWidth: 0 }).trimEnd().split('\n');
  const added = lines.map((line) => indent + line).join(newline);
  if (text.trim() === '') return added + newline;

  const end = text.slice(0, offset).trimEnd().length;
  const lineEnd = end + text.slice(end).search(/[\r\n]|$/);
  return splice(text, lineEnd, lineEnd, newline + added);
}

/** Where a node's own text ends. The range of a block runs on through the comments below it. */
function endOf(node: ParsedNode): number {
  const last = isMap(node) && !node.flow ? node.items.at(-1) : undefined;
  return last ? endOf(last.value ?? last.key) : node.range[1];
}

function addToMap(text: string, map: YAMLMap.Parsed, path: readonly string[], value: string): string {
  const entry = nested(path, value);
  if (!map.flow) return addLines(text, endOf(map), indentBefore(text, map.range[0]) ?? '', entry);
  const last = map.items.at(-1);
  const end = last ? endOf(last.value ?? last.key) : map.range[0] + 1;
  const pair = `${JSON.stringify(path[0])}: ${JSON.stringify(nested(path.slice(1), value))}`;
  return splice(text, end, end, last ? `, ${pair}` : pair);
}

function treeOf(text: string): ParsedNode | null {
  // This parser takes a lone CR for text. The swap moves no offset.
  return parseDocument(text.replace(/\r(?!\n)/g, '\n')).contents;
}

function indexOfKey({ items }: YAMLMap.Parsed, key: string): number {
  return items.findIndex((item) => isScalar(item.key) && item.key.value === key);
}

function edit(text: string, path: readonly string[], value: string): string {
  let node = treeOf(text);
  if (!isMap(node)) return addLines(text, text.length, '', nested(path, value));
  for (const [depth, key] of path.entries()) {
    if (!isMap(node)) {
      // The key is there with nothing under it, or with a null.
      const [start, end] = node.range;
      const emptied = splice(text, text.slice(0, start).trimEnd().length, end, '');
      const colon = text.lastIndexOf(':', start);
      return addLines(
        start === end ? text : emptied,
        colon + 1,
        '  '.repeat(depth),
        nested(path.slice(depth), value),
      );
    }
    const pair: YAMLMap.Parsed['items'][number] | undefined = node.items[indexOfKey(node, key)];
    if (!isNode(pair?.value)) return addToMap(text, node, path.slice(depth), value);
    node = pair.value;
  }
  const quote = /['"]/.exec(text[node.range[0]])?.[0] ?? '';
  return splice(text, node.range[0], node.range[1], quote + value + quote);
}

function withValue(data: unknown, [key, ...rest]: readonly string[], value: string): Data {
  const object = isData(data) ? data : {};
  return { ...object, [key]: rest.length > 0 ? withValue(object[key], rest, value) : value };
}

function cut(text: string, path: readonly string[]): string {
  let map = treeOf(text);
  for (const key of path.slice(0, -1))
    map = isMap(map) ? (map.items[indexOfKey(map, key)]?.value ?? null) : null;
  const index = isMap(map) ? indexOfKey(map, path[path.length - 1]) : -1;
  if (!isMap(map) || index < 0) return text;
  if (map.items.length === 1 && path.length > 1) return cut(text, path.slice(0, -1));

  const [before, pair, after] = [map.items[index - 1], map.items[index], map.items[index + 1]];
  const [start, end] = [pair.key.range[0], endOf(pair.value ?? pair.key)];
  if (map.flow && after) return splice(text, start, after.key.range[0], '');
  if (map.flow) return splice(text, before ? endOf(before.value ?? before.key) : start, end, '');
  // A comment at the end of the line stays.
  const [rest, lineEnd] = /^[ \t]*(\r\n?|\n|$)?/.exec(text.slice(end)) as RegExpExecArray;
  const indent = lineEnd === undefined ? '' : (indentBefore(text, start) ?? '');
  return splice(text, start - indent.length, end + rest.length, '');
}

function withoutValue(data: unknown, [key, ...rest]: readonly string[]): Data {
  const { [key]: inner, ...others } = isData(data) ? data : {};
  const remainder = rest.length > 0 ? withoutValue(inner, rest) : {};
  return Object.keys(remainder).length > 0 ? { ...others, [key]: remainder } : others;
}

/** The edited text, if it holds exactly the data that it should. */
function verified(edited: string, expected: () => Data): string | undefined {
  try {
    return isDeepStrictEqual(load(edited) ?? {}, expected()) ? edited : undefined;
  } catch {
    return undefined;
  }
}

/** Sets one string and keeps comments and layout. Gives nothing if that would change any other value. */
export function setInYaml(text: string, path: readonly string[], value: string): string | undefined {
  return verified(edit(text, path, value), () => withValue(load(text), path, value));
}

/** Removes a key, and each map that is empty without it. Gives nothing if that would change any other value. */
export function removeFromYaml(text: string, path: readonly string[]): string | undefined {
  return verified(cut(text, path), () => withoutValue(load(text), path));
}
