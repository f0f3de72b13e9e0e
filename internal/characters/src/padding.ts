import { toText } from '@dashlet/coerce';
import { countCharacters, leadingCharacters } from './clusters.js';

/** Repeats a text. A count below one, or too large to be exact, gives `''`. */
export function repeatText(text: string, count: number): string {
  return count < 1 || count > Number.MAX_SAFE_INTEGER ? '' : text.repeat(count);
}

/** Makes `count` characters of padding, by repeating `filler` and cutting off what is left over. */
export function paddingOf(count: number, filler: unknown = ' '): string {
  const unit = toText(filler ?? 'null');
  if (unit.length < 2) return repeatText(unit, count);
  return leadingCharacters(repeatText(unit, Math.ceil(count / countCharacters(unit))), count);
}
