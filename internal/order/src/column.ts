import { sortRankOf } from '@dashlet/list';
import { timeOf } from '@dashlet/tag';

/** The keys of all items under one criterion, where they are of one type and so have one right order. */
export type Column =
  | { isText: false; keys: number[]; descending: boolean }
  | { isText: true; keys: string[]; descending: boolean };

/** A proxy of a date is none: it throws when it is converted, which lodash does only to compare it. */
function isDate(key: unknown): key is Date {
  return key instanceof Date && Object.prototype.toString.call(key) === '[object Date]';
}

/** Types a list of keys, or gives `undefined` if they are mixed. Dates and booleans compare as numbers. */
function toColumn(keys: unknown[], descending: boolean): Column | undefined {
  if (keys.every((key) => typeof key === 'string'))
    return { isText: true, keys: keys as string[], descending };
  const numbers: number[] = [];
  for (const key of keys) {
    const number =
      typeof key === 'number' ? key : isDate(key) ? timeOf(key) : typeof key === 'boolean' ? +key : NaN;
    if (Number.isNaN(number)) return undefined;
    numbers.push(number);
  }
  return { isText: false, keys: numbers, descending };
}

/**
 * `toColumn` for keys of which some may be `null` or `undefined`. Those sort last, so a column of ranks comes first, and
 * any one of the other keys stands in for them in the second.
 */
export function toColumns(keys: unknown[], descending: boolean): (Column | undefined)[] {
  const whole = toColumn(keys, descending);
  if (whole) return [whole];
  const filler = keys.find((key) => key != null) ?? 0;
  const filled = keys.map((key) => key ?? filler);
  return [{ isText: false, keys: keys.map(sortRankOf), descending }, toColumn(filled, descending)];
}

/** Whether the item at one index belongs strictly before the item at another. */
export function precedes(column: Column, first: number, second: number): boolean {
  const low = column.descending ? second : first;
  const high = column.descending ? first : second;
  // The same test twice, so that V8 compiles one for strings and one for numbers. In a program that sorts both, 2,000
  // numbers then sort 1.6 times as fast.
  if (column.isText) return column.keys[low] < column.keys[high];
  return column.keys[low] < column.keys[high];
}
