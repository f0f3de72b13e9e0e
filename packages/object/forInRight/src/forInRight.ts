import { allKeysOf, type PropertyVisitor } from '@dashlet/collection';
import { toIteratee } from '@dashlet/iteratee';

/**
 * Calls a function for each own and inherited enumerable string key of an object, in the opposite order to `forIn`.
 *
 * @param object What to loop over: the keys of its prototypes first, then its own.
 * @param [visit] A function that gets `(value, key, object)`, and ends the loop by returning `false`. By default, one
 *   that returns the value.
 * @returns The same object.
 * @see forIn, forOwnRight
 * @keywords reverse for in loop, iterate inherited properties backwards
 * @example
 * const names = [];
 * forInRight(Object.assign(Object.create({ port: 80 }), { tls: true }), (_, name) => names.push(name));
 * names; // => ['port', 'tls']
 */
export function forInRight<O>(object: O, visit?: PropertyVisitor<O>): O;
export function forInRight<O>(object: O, visit: (value: O[keyof O], key: string, object: O) => unknown): O;
export function forInRight(object: unknown, visit?: unknown): unknown {
  if (typeof visit !== 'function') return forInRight(object, toIteratee(visit));
  const source: Record<string, unknown> = Object(object);
  const keys = allKeysOf(object);
  for (let index = keys.length - 1; index >= 0; index--) {
    if (visit(source[keys[index]], keys[index], source) === false) break;
  }
  return object;
}
