import { toInteger } from '@dashlet/coerce';
import type { List } from '@dashlet/collection';

/**
 * Copies a list with its first items, one by default, moved to the end. A negative count moves the last items to
 * the front, and a count beyond the length goes round again.
 *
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
