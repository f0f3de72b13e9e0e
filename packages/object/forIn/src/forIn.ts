import { allKeysOf, type Concrete, type PropertyVisitor, type ValueOf } from '@dashlet/collection';
import { toIteratee } from '@dashlet/iteratee';

/**
 * Calls a function with `(value, key, object)` for each own and inherited enumerable string key, and returns the
 * object. Returning `false` from the function ends the loop.
 *
 * @example
 * const names = [];
 * forIn(Object.assign(Object.create({ port: 80 }), { tls: true }), (_, name) => names.push(name));
 * names; // => ['tls', 'port']
 */
export function forIn<O>(object: O & Concrete<NonNullable<O>>, visit?: PropertyVisitor<O>): O;
export function forIn<O>(
  object: O,
  visit?: (value: O[keyof O] & ValueOf<O>, key: string, object: NonNullable<O>) => unknown,
): O;
export function forIn(object: unknown, visit?: unknown): unknown {
  if (typeof visit !== 'function') return forIn(object, toIteratee(visit));
  const source: Record<string, unknown> = Object(object);
  const keys = allKeysOf(object);
  for (let index = 0; index < keys.length; index++) {
    if (visit(source[keys[index]], keys[index], source) === false) break;
  }
  return object;
}
