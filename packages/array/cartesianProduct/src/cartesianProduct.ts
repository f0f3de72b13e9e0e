import { checkResultSize, readItems } from '@dashlet/check';

/** One item from each list. */
export type Choice<Lists> = {
  -readonly [I in keyof Lists]: Lists[I] extends Iterable<infer Item> ? Item : never;
};

/**
 * Lists every way to take one item from each of several lists.
 *
 * A result that would hold more than 10,000,000 items in all is refused at once, with a RangeError.
 *
 * @param lists Arrays or other iterables. If one is empty there is no way, and with no lists there is one: `[[]]`.
 * @returns A new array for each way, with the last position changing fastest.
 * @see combinations, zip
 * @keywords cross product, all variants, test matrix, cross join, every pairing
 * @example
 * cartesianProduct(['S', 'M'], ['red', 'blue']); // => [['S', 'red'], ['S', 'blue'], ['M', 'red'], ['M', 'blue']]
 */
export function cartesianProduct<Lists extends Iterable<unknown>[]>(...lists: Lists): Choice<Lists>[];
export function cartesianProduct(...lists: Iterable<unknown>[]): unknown[] {
  const columns = lists.map((list) => readItems(list, 'each of lists'));
  if (columns.some(({ length }) => length === 0)) return [];
  const count = columns.reduce((product, { length }) => product * length, 1);
  checkResultSize(count * columns.length, 'lists');

  const positions = columns.map(() => 0);
  const row = columns.map((column) => column[0]);
  const rows = [row.slice()];
  while (rows.length < count) {
    // As on an odometer, a position that rolls over moves the one before it.
    let place = columns.length;
    do {
      place--;
      if (++positions[place] === columns[place].length) positions[place] = 0;
      row[place] = columns[place][positions[place]];
    } while (positions[place] === 0);
    rows.push(row.slice());
  }
  return rows;
}
