import { toExact } from '@dashlet/arithmetic';

/**
 * Tells whether one value is at least as great as another. Values compare as they do for `gt`.
 *
 * @example
 * gte(18, 18); // => true
 * gte(17n, 18); // => false
 */
export function gte(left: unknown, right: unknown): boolean {
  return typeof left === 'string' && typeof right === 'string'
    ? left >= right
    : toExact(left) >= toExact(right);
}
