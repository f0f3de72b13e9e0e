import { keysOf, type PropertyVisitor } from '@dashlet/collection';
import { toIteratee } from '@dashlet/iteratee';

/**
 * Calls a function for each own enumerable string key of an object.
 *
 * @param object What to loop over. Unlike in `forEach`, a `length` key does not make it a list.
 * @param [visit] A function that gets `(value, key, object)`, and ends the loop by returning `false`. By default, one
 *   that returns the value.
 * @returns The same object.
 * @see forEach, forIn, forOwnRight, mapValues
 * @keywords loop over object, iterate properties, for each key
 * @example
 * const lines = [];
 * forOwn({ length: 2, width: 3 }, (metres, side) => lines.push(`${side} ${metres}m`));
 * lines; // => ['length 2m', 'width 3m']
 */
export function forOwn<O>(object: O, visit?: PropertyVisitor<O>): O;
export function forOwn<O>(object: O, visit: (value: O[keyof O], key: string, object: O) => unknown): O;
export function forOwn(object: unknown, visit?: unknown): unknown {
  if (typeof visit !== 'function') return forOwn(object, toIteratee(visit));
  const source: Record<string, unknown> = Object(object);
  const keys = keysOf(object);
  for (let index = 0; index < keys.length; index++) {
    if (visit(source[keys[index]], keys[index], source) === false) break;
  }
  return object;
}
