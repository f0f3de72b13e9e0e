import type { Comparator } from './members.js';

/** The first place from `at` to `end` whose item matches, or `end`. With no write in it, the loop reads `value` once. */
function nextMatch(items: unknown[], at: number, end: number, value: unknown, matches: Comparator): number {
  while (at < end && !matches(items[at], value)) at++;
  return at;
}

/**
 * The ascending indexes of the items that the comparator pairs with one of `values`. Each value in turn is tried with
 * the items that no earlier one has matched.
 */
export function matchedIndexes(
  list: ArrayLike<unknown>,
  values: ArrayLike<unknown>,
  matches: Comparator,
): number[] {
  const { length } = list;
  const items: unknown[] = [];
  const indexes: number[] = [];
  for (let index = 0; index < length; index++) {
    items.push(list[index]);
    indexes.push(index);
  }
  // The unmatched items lie before `front` and from `back` on. The gap between follows the matches, so where they come
  // in order, each item moves once.
  let front = 0;
  let back = 0;
  for (let position = 0; position < values.length; position++) {
    const value = values[position];
    const end = front;
    front = nextMatch(items, 0, end, value, matches);
    for (let at = front + 1; at < end; at++) {
      if (matches(items[at], value)) continue;
      items[front] = items[at];
      indexes[front++] = indexes[at];
    }
    for (let match; (match = nextMatch(items, back, items.length, value, matches)) < items.length; back++) {
      for (; back < match; back++) {
        items[front] = items[back];
        indexes[front++] = indexes[back];
      }
    }
  }
  const matched: number[] = [];
  for (let index = 0, at = 0; index < back; index++) {
    if (at < front && indexes[at] === index) at++;
    else matched.push(index);
  }
  return matched;
}
