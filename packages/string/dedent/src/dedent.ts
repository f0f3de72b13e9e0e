import { refuse } from '@dashlet/check';
import { cook } from './cook.js';

const TAB = 9;
const SPACE = 32;
const BLANK_FIRST_LINE = /^[ \t]*\r?\n/;

/** The parts of the templates that have been seen, ready to be joined. A call site passes the same one each time. */
const known = /* @__PURE__ */ new WeakMap<object, string[]>();

/** Where the spaces and tabs end that begin at `start`. */
function indentEnd(text: string, start: number): number {
  let end = start;
  while (text.charCodeAt(end) === SPACE || text.charCodeAt(end) === TAB) end++;
  return end;
}

/** How much of an indent the text has at `start`. */
function sharedLength(text: string, start: number, indent: string): number {
  let length = 0;
  while (length < indent.length && text.charCodeAt(start + length) === indent.charCodeAt(length)) length++;
  return length;
}

/** Where the line after the one at `start` begins, or 0 if there is none. */
function nextLine(text: string, start: number): number {
  return text.indexOf('\n', start) + 1;
}

/** The spaces and tabs that all the lines begin with, but for the blank ones. */
function commonIndent(text: string): string {
  let indent: string | undefined;
  let start = 0;
  do {
    const end = indentEnd(text, start);
    const isBlank = end === text.length || text[end] === '\n' || text[end] === '\r';
    if (!isBlank) indent = indent?.slice(0, sharedLength(text, start, indent)) ?? text.slice(start, end);
  } while ((start = nextLine(text, start)));
  return indent ?? '';
}

function removeIndent(text: string, indent: string, beginsLine: boolean): string {
  let result = '';
  let start = beginsLine ? sharedLength(text, 0, indent) : 0;
  for (let next = nextLine(text, start); next; next = nextLine(text, start)) {
    result += text.slice(start, next);
    start = next + sharedLength(text, next, indent);
  }
  return result + text.slice(start);
}

/** Dedents a text that comes in parts, with something yet to be inserted between each two. */
function dedentParts(parts: string[]): string[] {
  const last = parts.length - 1;
  parts[0] = parts[0].replace(BLANK_FIRST_LINE, '');
  const ending = parts[last];
  const lastLine = ending.lastIndexOf('\n') + 1;
  // After an insertion, spaces alone are the end of its line, and no blank line.
  if ((lastLine > 0 || last === 0) && indentEnd(ending, lastLine) === ending.length) {
    parts[last] = ending.slice(0, Math.max(0, lastLine - (ending[lastLine - 2] === '\r' ? 2 : 1)));
  }
  const indent = commonIndent(parts.join('x'));
  return parts.map((part, position) => removeIndent(part, indent, position === 0));
}

function partsOf(template: TemplateStringsArray): string[] {
  let parts = known.get(template);
  if (parts) return parts;
  if (!Array.isArray(template?.raw)) refuse('text', 'a string or a template', template);
  // Escapes are read last, so that a `\n` begins no line and a `\t` is no indent.
  parts = dedentParts(template.raw.slice()).map(cook);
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
