/** What a terminal obeys instead of showing: control characters, line separators and changes of direction. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Joins lines that may hold text from the user's files. The escapes are JSON's, so lines of JSON keep their value. */
export function printable(lines: readonly string[]): string {
  return lines.map((line) => line.replace(UNPRINTABLE, escape)).join('\n');
}
