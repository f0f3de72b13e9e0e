import { toText } from '@dashlet/coerce';
import { FIRST_MARK, hasClusters, splitCharacters } from './clusters.js';

type Side = 'start' | 'end';

/** Up to this many unwanted characters are searched one by one. */
const FEW = 16;

function holdsCode(text: string, code: number): boolean {
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) === code) return true;
  return false;
}

/** The short path, which reads only the ends. Gives up at any code unit that may be part of a longer character. */
function trimCodeUnits(text: string, unwanted: string, side?: Side): string | undefined {
  if (unwanted.length > FEW) return undefined;
  for (let index = 0; index < unwanted.length; index++) {
    if (unwanted.charCodeAt(index) >= FIRST_MARK) return undefined;
  }
  let start = 0;
  let end = text.length;
  if (side !== 'end') while (start < end && holdsCode(unwanted, text.charCodeAt(start))) start++;
  if (side !== 'start') while (start < end && holdsCode(unwanted, text.charCodeAt(end - 1))) end--;
  if (start === end) return '';
  return text.charCodeAt(start) < FIRST_MARK && text.charCodeAt(end - 1) < FIRST_MARK
    ? text.slice(start, end)
    : undefined;
}

/** The general path, which compares whole characters. */
export function trimWhole(text: string, unwanted: string, side?: Side): string {
  const dropped = new Set(splitCharacters(unwanted));
  const characters = hasClusters(text) ? splitCharacters(text) : text;
  let first = 0;
  let last = characters.length - 1;
  let start = 0;
  let end = text.length;
  if (side !== 'end')
    while (start < end && dropped.has(characters[first])) start += characters[first++].length;
  if (side !== 'start') while (start < end && dropped.has(characters[last])) end -= characters[last--].length;
  return text.slice(start, end);
}

/** Removes each character of `unwanted` from one end of a text, or from both. */
export function trimCharacters(text: string, unwanted: unknown, side?: Side): string {
  if (text === '') return text;
  const characters = toText(unwanted ?? 'null');
  return trimCodeUnits(text, characters, side) ?? trimWhole(text, characters, side);
}
