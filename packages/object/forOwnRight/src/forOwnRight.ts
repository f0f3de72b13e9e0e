import { keysOf, type Concrete, type PropertyVisitor, type ValueOf } from '@dashlet/collection';
import { toIteratee } from '@dashlet/iteratee';

/**
 * Calls a function with `(value, key, object)` for each own enumerable string key from the last to the first, and
 * returns the object. Returning `false` from the function ends the loop.
 *
 * @example
 * const stopped = [];
 * forOwnRight({ db: 5432, web: 80 }, (_, service) => stopped.push(service));
 * stopped; // => ['web', 'db']
 */
export function forOwnRight<O>(object: O & Concrete<NonNullable<O>>, visit?: PropertyVisitor<O>): O;
export function forOwnRight<O>(
  object: O,
  visit?: (value: O[keyof O] & ValueOf<O>, key: string, object: NonNullable<O>) => unknown,
): O;
export function forOwnRight(object: unknown, visit?: unknown): unknown {
  if (typeof visit !== 'function') return forOwnRight(object, toIteratee(visit));
  const source: Record<string, unknown> = Object(object);
  const keys = keysOf(object);
  for (let index = keys.length - 1; index >= 0; index--) {
    if (visit(source[keys[index]], keys[index], source) === false) break;
  }
  return object;
}
