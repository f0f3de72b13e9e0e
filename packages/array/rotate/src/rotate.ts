import { toInteger } from '@dashlet/coerce';
import type { List } from '@dashlet/collection';

/**
 * Copies a list with its first items moved to the end.
 *
 * @param list The items to turn. They stay as they are.
 * @param [count] How many items to move. A negative count moves the last items to the front, and one beyond the length
 *   goes round again. By default, 1.
 * @returns A new array of the same length.
 * @see move, reverse, splitAt
 * @keywords cycle array, circular shift, wrap around
 * @example
 * rotate(['N', 'E', 'S', 'W']); // => ['E', 'S', 'W', 'N']
 * rotate(['N', 'E', 'S', 'W'], -1); // => ['W', 'N', 'E', 'S']
 */
export function rotate<T>(list: List<T>, count?: number | bigint): T[];
export function rotate<T>(list: List<T>, count?: unknown, guard?: unknown): T[] {
  const rotated: T[] = [];
  if (!list?.length) return rotated;
  const { length } = list;
  const steps = guard || count === undefined ? 1 : count;
  const turn = typeof steps === 'bigint' ? Number(steps % BigInt(length)) : toInteger(steps) % length;
  const start = turn < 0 ? turn + length : turn;
  for (let index = start; index < length; index++) rotated.push(list[index]);
  for (let index = 0; index < start; index++) rotated.push(list[index]);
  return rotated;
}
