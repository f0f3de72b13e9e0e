import { allKeysOf, type Concrete, type PropertyVisitor, type ValueOf } from '@dashlet/collection';
import { toIteratee } from '@dashlet/iteratee';

/**
 * Calls a function with `(value, key, object)` for each key that `forIn` visits, in the opposite order, and returns
 * the object. Returning `false` from the function ends the loop.
 *
 * @example
 * const names = [];
 * forInRight(Object.assign(Object.create({ port: 80 }), { tls: true }), (_, name) => names.push(name));
 * names; // => ['port', 'tls']
 */
export function forInRight<O>(object: O & Concrete<NonNullable<O>>, visit?: PropertyVisitor<O>): O;
export function forInRight<O>(
  object: O,
  visit?: (value: O[keyof O] & ValueOf<O>, key: string, object: NonNullable<O>) => unknown,
): O;
export function forInRight(object: unknown, visit?: unknown): unknown {
  if (typeof visit !== 'function') return forInRight(object, toIteratee(visit));
  const source: Record<string, unknown> = Object(object);
  const keys = allKeysOf(object);
  for (let index = keys.length - 1; index >= 0; index--) {
    if (visit(source[keys[index]], keys[index], source) === false) break;
  }
  return object;
}
