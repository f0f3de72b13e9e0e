import { keysOf, type PropertyVisitor, type ValueOf } from '@dashlet/collection';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';

/**
 * Finds the first own key of an object whose value passes a test.
 *
 * @param object The properties to search. A missing one counts as empty.
 * @param [predicate] A function that gets `(value, key, object)`, or a shorthand. By default, a truthy value passes.
 * @returns The key, or `undefined` if no value passes.
 * @see findLastKey, find, findIndex, invert
 * @keywords key by value, search object, reverse lookup
 * @example
 * findKey({ small: 320, medium: 768, large: 1280 }, (width) => width > 500); // => 'medium'
 * findKey({ eu: { up: false }, us: { up: true } }, 'up'); // => 'us'
 */
export function findKey<O>(
  object: O,
  predicate?: PropertyVisitor<O> | Shorthand<ValueOf<O>>,
): string | undefined;
export function findKey(object: unknown, predicate?: unknown): string | undefined {
  if (typeof predicate !== 'function') return findKey(object, toIteratee(predicate));
  const source: Record<string, unknown> = Object(object);
  const keys = keysOf(object);
  for (let index = 0; index < keys.length; index++) {
    if (predicate(source[keys[index]], keys[index], source)) return keys[index];
  }
  return undefined;
}
