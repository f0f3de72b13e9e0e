import { joinIfNested } from '@dashlet/coerce';
import { isSymbol } from '@dashlet/tag';

const LAST_ARRAY_INDEX = 4294967294;
/** Below this, two indexes add up to a 32-bit integer, which a shift halves faster than a division. */
const SHIFT_LIMIT = 1 << 30;

/** 0 for what `<` can order. The others sort after all of those: symbols (1), `null` (2), `undefined` (3) and NaN (4). */
export function sortRankOf(key: unknown): number {
  if (key !== key) return 4;
  if (key == null) return key === null ? 2 : 3;
  return isSymbol(key) ? 1 : 0;
}

/** Whether a key sorts before the target, or with `orEqual`, no later than it. */
function precedes(key: unknown, target: unknown, orEqual: boolean): boolean {
  // The engine compiles each comparison for the type that it meets, so the two commonest have their own.
  if (typeof key === 'number' && typeof target === 'number' && target === target)
    return orEqual ? key <= target : key < target;
  if (typeof key === 'string' && typeof target === 'string') return orEqual ? key <= target : key < target;
  const rank = sortRankOf(key);
  const targetRank = sortRankOf(target);
  if (rank > 0 || targetRank > 0) return orEqual ? rank <= targetRank : rank < targetRank;
  // Typed as numbers so that `<` compiles. It orders strings, dates and bigints too.
  const left = joinIfNested(key) as number;
  const right = joinIfNested(target) as number;
  return orEqual ? left <= right : left < right;
}

/** `insertionIndex` for as long as it meets numbers. A loop that sees only numbers is twice as fast. */
function indexAmongNumbers(list: ArrayLike<unknown>, value: number, afterEquals: boolean): number {
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const item = list[middle];
    if (typeof item !== 'number') return indexAmongAny(list, value, afterEquals);
    if (afterEquals ? item <= value : item < value) low = middle + 1;
    else high = middle;
  }
  return high;
}

function indexAmongAny(
  list: ArrayLike<unknown>,
  value: unknown,
  afterEquals: boolean,
  keyOf?: (item: unknown) => unknown,
): number {
  const target = keyOf ? keyOf(value) : value;
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = high < SHIFT_LIMIT ? (low + high) >> 1 : Math.floor((low + high) / 2);
    if (precedes(keyOf ? keyOf(list[middle]) : list[middle], target, afterEquals)) low = middle + 1;
    else high = middle;
  }
  return Math.min(high, LAST_ARRAY_INDEX);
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
  return !keyOf && typeof value === 'number' && value === value && list.length < SHIFT_LIMIT
    ? indexAmongNumbers(list, value, afterEquals)
    : indexAmongAny(list, value, afterEquals, keyOf);
}
