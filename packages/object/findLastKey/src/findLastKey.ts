import { keysOf, type PropertyVisitor, type ValueOf } from '@dashlet/collection';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';

/**
 * Finds the last own key of an object whose value passes a test.
 *
 * @param object The properties to search, from the end. A missing one counts as empty.
 * @param [predicate] A function that gets `(value, key, object)`, or a shorthand. By default, a truthy value passes.
 * @returns The key, or `undefined` if no value passes.
 * @see findKey, findLast
 * @keywords last matching key, search object backwards
 * @example
 * findLastKey({ small: 320, medium: 768, large: 1280 }, (width) => width < 1000); // => 'medium'
 */
export function findLastKey<O>(
  object: O,
  predicate?: PropertyVisitor<O> | Shorthand<ValueOf<O>>,
): string | undefined;
export function findLastKey(object: unknown, predicate?: unknown): string | undefined {
  if (typeof predicate !== 'function') return findLastKey(object, toIteratee(predicate));
  const source: Record<string, unknown> = Object(object);
  const keys = keysOf(object);
  for (let index = keys.length - 1; index >= 0; index--) {
    if (predicate(source[keys[index]], keys[index], source)) return keys[index];
  }
  return undefined;
}
