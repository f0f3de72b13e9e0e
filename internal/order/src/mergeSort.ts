import { precedes, type Column } from './column.js';

/** Up to this length, moving items one at a time beats merging. */
const SHORT_RANGE = 8;

function insertionSort(order: number[], start: number, end: number, column: Column): void {
  for (let next = start + 1; next < end; next++) {
    const index = order[next];
    let slot = next;
    for (; slot > start && precedes(column, index, order[slot - 1]); slot--) order[slot] = order[slot - 1];
    order[slot] = index;
  }
}

function mergeSort(order: number[], spare: number[], start: number, end: number, column: Column): void {
  if (end - start <= SHORT_RANGE) return insertionSort(order, start, end, column);
  const middle = (start + end) >>> 1;
  mergeSort(order, spare, start, middle, column);
  mergeSort(order, spare, middle, end, column);
  if (!precedes(column, order[middle], order[middle - 1])) return;

  for (let slot = start; slot < middle; slot++) spare[slot] = order[slot];
  if (precedes(column, order[end - 1], order[start])) {
    // The halves only change places, as all do in a list that comes in the opposite order.
    let slot = start;
    for (let right = middle; right < end; right++) order[slot++] = order[right];
    for (let left = start; left < middle; left++) order[slot++] = spare[left];
    return;
  }
  // Once the left half is used up, what remains of the right half is already in place.
  for (let slot = start, left = start, right = middle; left < middle; slot++) {
    order[slot] = right < end && precedes(column, order[right], spare[left]) ? order[right++] : spare[left++];
  }
}

/**
 * Sorts a list of indexes in place: by the first column, then each run of ties by the next. The native sort is
 * several times slower, as it cannot inline its comparator.
 */
export function sortIndexes(order: number[], columns: readonly Column[]): void {
  const spare = order.slice();
  let ranges = [0, order.length];
  for (const column of columns) {
    const ties: number[] = [];
    for (let range = 0; range < ranges.length; range += 2) {
      const start = ranges[range];
      const end = ranges[range + 1];
      mergeSort(order, spare, start, end, column);
      if (column === columns[columns.length - 1]) continue;
      for (let first = start, next = start + 1; next <= end; next++) {
        if (next < end && !precedes(column, order[first], order[next])) continue;
        if (next - first > 1) ties.push(first, next);
        first = next;
      }
    }
    ranges = ties;
  }
}
