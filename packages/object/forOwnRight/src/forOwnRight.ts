import { keysOf, type PropertyVisitor } from '@dashlet/collection';
import { toIteratee } from '@dashlet/iteratee';

/**
 * Calls a function for each own enumerable string key of an object, from the last to the first.
 *
 * @param object What to loop over. A missing one counts as empty.
 * @param [visit] A function that gets `(value, key, object)`, and ends the loop by returning `false`. By default, one
 *   that returns the value.
 * @returns The same object.
 * @see forOwn, forEachRight
 * @keywords loop over object backwards, iterate properties in reverse
 * @example
 * const stopped = [];
 * forOwnRight({ db: 5432, web: 80 }, (_, service) => stopped.push(service));
 * stopped; // => ['web', 'db']
 */
export function forOwnRight<O>(object: O, visit?: PropertyVisitor<O>): O;
export function forOwnRight<O>(object: O, visit: (value: O[keyof O], key: string, object: O) => unknown): O;
export function forOwnRight(object: unknown, visit?: unknown): unknown {
  if (typeof visit !== 'function') return forOwnRight(object, toIteratee(visit));
  const source: Record<string, unknown> = Object(object);
  const keys = keysOf(object);
  for (let index = keys.length - 1; index >= 0; index--) {
    if (visit(source[keys[index]], keys[index], source) === false) break;
  }
  return object;
}
