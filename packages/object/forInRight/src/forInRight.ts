import { allKeysOf, walkKeys, type Concrete, type PropertyVisitor, type ValueOf } from '@dashlet/collection';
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
  walkKeys(object, allKeysOf(object).reverse(), toIteratee(visit));
  return object;
}
