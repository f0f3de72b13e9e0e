import type { List } from '@dashlet/collection';

/**
 * Reverses a list in place, and returns it. `null` and `undefined` are returned as they are.
 *
 * @example
 * const trail = ['home', 'shop', 'cart'];
 * reverse(trail);
 * trail; // => ['cart', 'shop', 'home']
 */
export function reverse<L extends List<unknown>>(list: L): L {
  return list == null ? list : (Array.prototype.reverse.call(list) as unknown as L);
}
