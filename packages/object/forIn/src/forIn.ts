import { allKeysOf, type PropertyVisitor } from '@dashlet/collection';
import { toIteratee } from '@dashlet/iteratee';

/**
 * Calls a function for each own and inherited enumerable string key of an object.
 *
 * @param object What to loop over: its own keys first, then those of its prototypes.
 * @param [visit] A function that gets `(value, key, object)`, and ends the loop by returning `false`. By default, one
 *   that returns the value.
 * @returns The same object.
 * @see forOwn, forInRight, keysIn
 * @keywords for in loop, iterate inherited properties
 * @example
 * const names = [];
 * forIn(Object.assign(Object.create({ port: 80 }), { tls: true }), (_, name) => names.push(name));
 * names; // => ['tls', 'port']
 */
export function forIn<O>(object: O, visit?: PropertyVisitor<O>): O;
export function forIn<O>(object: O, visit: (value: O[keyof O], key: string, object: O) => unknown): O;
export function forIn(object: unknown, visit?: unknown): unknown {
  if (typeof visit !== 'function') return forIn(object, toIteratee(visit));
  const source: Record<string, unknown> = Object(object);
  const keys = allKeysOf(object);
  for (let index = 0; index < keys.length; index++) {
    if (visit(source[keys[index]], keys[index], source) === false) break;
  }
  return object;
}
