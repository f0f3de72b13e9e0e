import { joinIfNested } from '@dashlet/coerce';
import { readBy, type Measure } from '@dashlet/collection';
import { isSymbol } from '@dashlet/tag';

/** The extreme of an array that holds only numbers, in a loop that keeps them unboxed. Otherwise NaN. */
function extremeNumber(list: readonly unknown[], wantsHighest: boolean): number {
  let best = NaN;
  for (let index = 0; index < list.length; index++) {
    const value = list[index];
    if (typeof value !== 'number') return NaN;
    if (index === 0 || (wantsHighest ? value > best : value < best)) best = value;
  }
  return best;
}

/** Typed for numbers, but `>` compares strings, dates, bigints and arrays too. */
function exceeds(high: number, low: number): boolean {
  return joinIfNested(high) > joinIfNested(low);
}

/**
 * The first item of the highest or lowest rank, by `>` and `<`. Items that rank as `null`, `undefined`, NaN or a
 * symbol are skipped. Without `by`, an item is its own rank.
 */
export function findExtreme<T>(
  list: ArrayLike<T> | null | undefined,
  wanted: 'highest' | 'lowest',
  by?: Measure<T>,
): T | undefined {
  if (!list) return undefined;
  const wantsHighest = wanted === 'highest';
  const number = by === undefined && Array.isArray(list) ? extremeNumber(list, wantsHighest) : NaN;
  if (!Number.isNaN(number)) return number as T;
  let winner: T | undefined;
  let best: number | undefined;
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index];
    const rank = readBy(item, by) as number;
    if (typeof rank !== 'number' && (rank == null || isSymbol(rank))) continue;
    // NaN loses every comparison, so it only needs keeping out of first place.
    if (best === undefined ? !Number.isNaN(rank) : wantsHighest ? exceeds(rank, best) : exceeds(best, rank)) {
      best = rank;
      winner = item;
    }
  }
  return winner;
}
