import { copyPattern } from '@dashlet/clone';
import { keysOf } from '@dashlet/collection';
import type { Rules } from 'dashlet.conformsto';

/**
 * Makes a function that tells whether an object's properties pass the tests that are given under their names, as
 * `conformsTo` does.
 *
 * @param rules An object with a test for each property to check. Later changes to it have no effect.
 * @returns A function that takes an object, and gives `true` if every test passes.
 * @see conformsTo, matches, overEvery
 * @keywords validate object, schema check, predicate per property
 * @example
 * const isLow = conforms({ stock: (count) => count < 5 });
 * [{ stock: 2 }, { stock: 40 }, {}].filter(isLow); // => [{ stock: 2 }]
 */
export function conforms<T>(rules: Rules<T>): (object: T | null | undefined) => boolean {
  const kept = copyPattern(rules) as Record<string, (value: unknown) => unknown>;
  const keys = keysOf(kept);
  const tests = keys.map((key) => kept[key]);
  return (object) => {
    if (object == null) return keys.length === 0;
    const fields: Record<string, unknown> = Object(object);
    for (let index = keys.length - 1; index >= 0; index--) {
      const passes = tests[index];
      const value = fields[keys[index]];
      if ((value === undefined && !(keys[index] in fields)) || !passes(value)) return false;
    }
    return true;
  };
}
