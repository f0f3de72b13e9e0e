import type { List } from '@dashlet/collection';

/**
 * Reverses a list in place.
 *
 * @param list The array or array-like to turn round.
 * @returns The same list. `null` and `undefined` are returned as they are.
 * @see rotate, orderBy, shuffle
 * @keywords reverse order, flip array, backwards
 * @example
 * const trail = ['home', 'shop', 'cart'];
 * reverse(trail);
 * trail; // => ['cart', 'shop', 'home']
 */
export function reverse<L extends List<unknown>>(list: L): L {
  return list == null ? list : (Array.prototype.reverse.call(list) as unknown as L);
}
