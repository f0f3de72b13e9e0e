import { toText } from '@dashlet/coerce';
import { hasClusters, splitCharacters } from './clusters.js';

/** Removes each character of `unwanted` from one end of a text, or from both. */
export function trimCharacters(text: string, unwanted: unknown, side?: 'start' | 'end'): string {
  if (text === '') return text;
  const dropped = new Set(splitCharacters(toText(unwanted ?? 'null')));
  const characters = hasClusters(text) ? splitCharacters(text) : text;
  let start = 0;
  let end = characters.length;
  if (side !== 'end') while (start < end && dropped.has(characters[start])) start++;
  if (side !== 'start') while (start < end && dropped.has(characters[end - 1])) end--;
  const kept = characters.slice(start, end);
  return typeof kept === 'string' ? kept : kept.join('');
}
