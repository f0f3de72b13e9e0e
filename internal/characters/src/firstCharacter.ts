import { characterEnd } from './clusters.js';

/** How far a small ASCII letter's code is from its capital's. */
const CASE_GAP = 32;

/** Whether the text opens with an ASCII character that has nothing attached to it. */
function opensWithAscii(text: string): boolean {
  return text.length > 1 && (text.charCodeAt(0) | text.charCodeAt(1)) < 128;
}

/** Puts the first character in upper case. */
export function upperFirstCharacter(text: string): string {
  if (opensWithAscii(text)) {
    const code = text.charCodeAt(0);
    return code >= 97 && code <= 122 ? String.fromCharCode(code - CASE_GAP) + text.slice(1) : text;
  }
  const end = characterEnd(text, 0);
  return text.slice(0, end).toUpperCase() + text.slice(end);
}

/** Puts the first character in lower case. */
export function lowerFirstCharacter(text: string): string {
  if (opensWithAscii(text)) {
    const code = text.charCodeAt(0);
    return code >= 65 && code <= 90 ? String.fromCharCode(code + CASE_GAP) + text.slice(1) : text;
  }
  const end = characterEnd(text, 0);
  return text.slice(0, end).toLowerCase() + text.slice(end);
}
