import { joinIfNested } from '@dashlet/coerce';
import { sortRankOf } from '@dashlet/list';

const ORDINARY = 0;
const NOT_A_NUMBER = 4;

/** An ascending comparator for any values: those that `<` can place, then symbols, `null`, `undefined` and NaN. */
export function compareValues(left: unknown, right: unknown): number {
  if (left === right) return 0;
  const rank = sortRankOf(left);
  // As in lodash, two NaNs are no tie, so later keys do not order them.
  if (rank === NOT_A_NUMBER) return 1;
  const gap = rank - sortRankOf(right);
  if (gap !== 0 || rank !== ORDINARY) return gap;
  const first = joinIfNested(left) as number;
  const second = joinIfNested(right) as number;
  if (first > second) return 1;
  return first < second ? -1 : 0;
}
