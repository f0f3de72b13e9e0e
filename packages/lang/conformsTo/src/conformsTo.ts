import { keysOf } from '@dashlet/collection';

/** A test for some of the properties of `T`. */
export type Rules<T> = { readonly [K in keyof T]?: (value: T[K]) => unknown };

/**
 * Tells whether an object's properties pass the tests that are given under their names.
 *
 * A property that the object neither has nor inherits fails, without a call. Tests run from last to first.
 *
 * @param object The data to validate. If it is missing, it passes only an empty set of rules.
 * @param rules For each key, a function that gets the property's value and gives something truthy if it is
 *   acceptable.
 * @returns `true` if every test passes.
 * @see conforms, isMatch, overEvery
 * @keywords validate object, check fields, schema check, predicates by key
 * @example
 * const rules = { port: Number.isInteger, host: (host) => host !== '' };
 * conformsTo({ host: 'localhost', port: 80 }, rules); // => true
 * conformsTo({ port: 80 }, rules); // => false
 */
export function conformsTo<T>(object: T | null | undefined, rules: Rules<T> | null | undefined): boolean;
export function conformsTo(object: unknown, rules: unknown): boolean {
  const keys = keysOf(rules);
  if (object == null) return keys.length === 0;
  const fields: Record<string, unknown> = Object(object);
  for (let index = keys.length - 1; index >= 0; index--) {
    const key = keys[index];
    const passes = (rules as Record<string, (value: unknown) => unknown>)[key];
    const value = fields[key];
    if ((value === undefined && !(key in fields)) || !passes(value)) return false;
  }
  return true;
}
