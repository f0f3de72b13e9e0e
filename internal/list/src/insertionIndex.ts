import { flatForText } from '@dashlet/coerce';
import { isSymbol } from '@dashlet/tag';

const LAST_ARRAY_INDEX = 4294967294;

/** Values that `<` cannot order sort after all others: symbols, then `null`, `undefined` and NaN. */
function rankOf(key: unknown): number {
  if (key !== key) return 4;
  if (key == null) return key === null ? 2 : 3;
  return isSymbol(key) ? 1 : 0;
}

/**
 * The index at which a value keeps an ascending list in order, by binary search: before its equals, or with
 * `afterEquals` after them. `keyOf` gives what to compare, and sees the value first.
 */
export function insertionIndex(
  list: ArrayLike<unknown> | null | undefined,
  value: unknown,
  afterEquals: boolean,
  keyOf?: (item: unknown) => unknown,
): number {
  if (list == null || list.length === 0) return 0;
  // Typed as numbers so that `<` compiles. It orders strings, dates and bigints too.
  const target = (keyOf ? keyOf(value) : value) as number;
  const targetRank = rankOf(target);
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const key = (keyOf ? keyOf(list[middle]) : list[middle]) as number;
    const rank = rankOf(key);
    let isBefore: boolean;
    if (rank === 0 && targetRank === 0) {
      isBefore = afterEquals
        ? flatForText(key) <= flatForText(target)
        : flatForText(key) < flatForText(target);
    } else {
      isBefore = afterEquals ? rank <= targetRank : rank < targetRank;
    }
    if (isBefore) low = middle + 1;
    else high = middle;
  }
  return Math.min(high, LAST_ARRAY_INDEX);
}
