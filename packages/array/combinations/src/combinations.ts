import { checkCount, checkResultSize, readItems } from '@dashlet/check';

/** How many ways there are to choose `size` of `total`. It is exact for as long as the number is small enough to list. */
function countWays(total: number, size: number): number {
  let ways = 1;
  for (let taken = 0; taken < Math.min(size, total - size) && ways !== Infinity; taken++) {
    ways = (ways * (total - taken)) / (taken + 1);
  }
  return ways;
}

/**
 * Lists every way to choose a number of items, whatever their order.
 *
 * Items are told apart by their position, so equal ones give equal choices. A result that would hold more than
 * 10,000,000 items in all is refused at once, with a RangeError.
 *
 * @param items An array or any other iterable.
 * @param size How many to choose. For more than there are there is no way, and for 0 there is one: `[[]]`.
 * @returns A new array for each way, with its items in their first order and the last position changing fastest.
 * @see cartesianProduct, windowed, sampleSize
 * @keywords n choose k, all pairs, subsets of a size, round robin
 * @example
 * combinations(['a', 'b', 'c'], 2); // => [['a', 'b'], ['a', 'c'], ['b', 'c']]
 */
export function combinations<T>(items: Iterable<T>, size: number): T[][] {
  checkCount(size, 'size', 0);
  const list = readItems(items, 'items');
  if (size > list.length) return [];
  const count = countWays(list.length, size);
  checkResultSize(count * size, 'items and size');

  const positions = Array.from({ length: size }, (_, place) => place);
  const row = positions.map((position) => list[position]);
  const rows = [row.slice()];
  while (rows.length < count) {
    // The last position that has room moves on, and those after it line up behind it.
    let place = size - 1;
    while (positions[place] === list.length - size + place) place--;
    for (let position = positions[place] + 1; place < size; place++, position++) {
      positions[place] = position;
      row[place] = list[position];
    }
    rows.push(row.slice());
  }
  return rows;
}
