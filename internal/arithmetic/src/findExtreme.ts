import { isSymbol } from '@dashlet/tag';

/**
 * The first item of the highest or lowest rank, by `>` and `<`. Items that rank as `null`, `undefined`, NaN or a
 * symbol are skipped. Without `rankOf`, an item is its own rank.
 */
export function findExtreme<T>(
  list: ArrayLike<T> | null | undefined,
  wanted: 'highest' | 'lowest',
  rankOf?: (item: T) => unknown,
): T | undefined {
  if (!list) return undefined;
  const wantsHighest = wanted === 'highest';
  let winner: T | undefined;
  let best: number | undefined;
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index];
    // The operators below compare strings, dates and bigints too.
    const rank = (rankOf ? rankOf(item) : item) as number;
    if (typeof rank !== 'number' && (rank == null || isSymbol(rank))) continue;
    // NaN loses every comparison, so it only needs keeping out of first place.
    if (best === undefined ? !Number.isNaN(rank) : wantsHighest ? rank > best : rank < best) {
      best = rank;
      winner = item;
    }
  }
  return winner;
}
