import { joinIfNested } from '@dashlet/coerce';
import { isSymbol } from '@dashlet/tag';

const LAST_ARRAY_INDEX = 4294967294;

/** 0 for what `<` can order. The others sort after all of those: symbols (1), `null` (2), `undefined` (3) and NaN (4). */
export function sortRankOf(key: unknown): number {
  if (key !== key) return 4;
  if (key == null) return key === null ? 2 : 3;
  return isSymbol(key) ? 1 : 0;
}

/** Whether a key sorts before the target, or with `orEqual`, no later than it. */
function precedes(key: unknown, target: unknown, orEqual: boolean): boolean {
  const rank = sortRankOf(key);
  const targetRank = sortRankOf(target);
  if (rank > 0 || targetRank > 0) return orEqual ? rank <= targetRank : rank < targetRank;
  // Typed as numbers so that `<` compiles. It orders strings, dates and bigints too.
  const left = joinIfNested(key) as number;
  const right = joinIfNested(target) as number;
  return orEqual ? left <= right : left < right;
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
  const target = keyOf ? keyOf(value) : value;
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = low + (high > LAST_ARRAY_INDEX ? Math.floor((high - low) / 2) : (high - low) >>> 1);
    const key = keyOf ? keyOf(list[middle]) : list[middle];
    let isBefore: boolean;
    // Numbers and strings have a comparison each, which the engine then compiles for that type alone.
    if (typeof key === 'number' && typeof target === 'number' && target === target) {
      isBefore = afterEquals ? key <= target : key < target;
    } else if (typeof key === 'string' && typeof target === 'string') {
      isBefore = afterEquals ? key <= target : key < target;
    } else {
      isBefore = precedes(key, target, afterEquals);
    }
    if (isBefore) low = middle + 1;
    else high = middle;
  }
  return Math.min(high, LAST_ARRAY_INDEX);
}
