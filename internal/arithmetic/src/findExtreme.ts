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

/** Whether a rank takes the lead from the best so far. Typed for numbers, but `>` compares other values too. */
function outranks(rank: number, best: number | undefined, wantsHighest: boolean): boolean {
  if (typeof rank === 'string' && typeof best === 'string') return wantsHighest ? rank > best : rank < best;
  if (rank == null || isSymbol(rank)) return false;
  // NaN loses every comparison, so it only needs keeping out of first place.
  if (best === undefined) return !Number.isNaN(rank);
  return wantsHighest ? joinIfNested(rank) > joinIfNested(best) : joinIfNested(best) > joinIfNested(rank);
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
    // Numbers have a comparison of their own, which the engine compiles for them alone.
    const areNumbers = typeof rank === 'number' && typeof best === 'number';
    if (areNumbers ? (wantsHighest ? rank > best! : rank < best!) : outranks(rank, best, wantsHighest)) {
      best = rank;
      winner = item;
    }
  }
  return winner;
}
