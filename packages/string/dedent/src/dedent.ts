import { refuse } from '@dashlet/check';
import { cook } from './cook.js';

const BLANK_FIRST_LINE = /^[ \t]*\r?\n/;
const BLANK_LAST_LINE = /(?:^|\r?\n)[ \t]*$/;

/** The parts of the templates that have been seen, ready to be joined. A call site passes the same one each time. */
const known = /* @__PURE__ */ new WeakMap<object, string[]>();

function indentEnd(line: string): number {
  let end = 0;
  while (line[end] === ' ' || line[end] === '\t') end++;
  return end;
}

function sharedLength(line: string, indent: string): number {
  let length = 0;
  while (length < indent.length && line[length] === indent[length]) length++;
  return length;
}

/** The spaces and tabs that all the lines begin with, but for the blank ones. */
function commonIndent(lines: string[]): string {
  let indent: string | undefined;
  for (const line of lines) {
    const end = indentEnd(line);
    if (end === line.length || (end === line.length - 1 && line[end] === '\r')) continue;
    indent = line.slice(0, indent === undefined ? end : sharedLength(line, indent));
  }
  return indent ?? '';
}

/** Dedents a text that comes in parts, with something yet to be inserted between each two. */
function dedentParts(given: readonly string[]): string[] {
  const parts = given.slice();
  const last = parts.length - 1;
  parts[0] = parts[0].replace(BLANK_FIRST_LINE, '');
  // After an insertion, spaces alone are the end of its line, and no blank line.
  if (last === 0 || parts[last].includes('\n')) parts[last] = parts[last].replace(BLANK_LAST_LINE, '');
  const indent = commonIndent(parts.join('x').split('\n'));
  return parts.map((part, position) =>
    part
      .split('\n')
      .map((line, index) => (index > 0 || position === 0 ? line.slice(sharedLength(line, indent)) : line))
      .join('\n'),
  );
}

function partsOf(template: TemplateStringsArray): string[] {
  let parts = known.get(template);
  if (parts) return parts;
  if (!Array.isArray(template?.raw)) refuse('text', 'a string or a template', template);
  // Escapes are read last, so that a `\n` begins no line and a `\t` is no indent.
  parts = dedentParts(template.raw).map(cook);
  if (Object.isFrozen(template)) known.set(template, parts);
  return parts;
}

/**
 * Takes the common indent off the lines of a text, and drops its first and last line if they are blank.
 *
 * It works as a function and as the tag of a template. Blank lines do not count towards the indent, and a tab never
 * stands for spaces. Line endings stay as they are, CRLF included.
 *
 * @param text A string, or a template that follows the function's name.
 * @param values What the template inserts. Each goes in as it is, and its own lines do not count towards the indent.
 * @returns The text, moved to the left margin.
 * @see trim, template
 * @keywords strip indent, multiline string, heredoc, unindent a template literal, outdent
 * @example
 * dedent('\n    if (ok) {\n      go();\n    }\n  '); // => 'if (ok) {\n  go();\n}'
 * const query = dedent`
 *   SELECT *
 *     FROM ${'users'}
 * `;
 * query; // => 'SELECT *\n  FROM users'
 */
export function dedent(text: TemplateStringsArray, ...values: unknown[]): string;
export function dedent(text: string): string;
export function dedent(text: string | TemplateStringsArray, ...values: unknown[]): string {
  if (typeof text === 'string') return dedentParts([text])[0];
  const parts = partsOf(text);
  let joined = parts[0];
  for (let index = 1; index < parts.length; index++) joined += `${values[index - 1]}${parts[index]}`;
  return joined;
}
