import { copyPattern } from '@dashlet/clone';
import { conformsTo, type Rules } from 'dashlet.conformsto';

/**
 * Makes a function that tells whether an object's properties pass the tests that are given under their names.
 *
 * It applies the rules of `conformsTo`. Later changes to `rules` have no effect.
 *
 * @example
 * const isLow = conforms({ stock: (count) => count < 5 });
 * [{ stock: 2 }, { stock: 40 }, {}].filter(isLow); // => [{ stock: 2 }]
 */
export function conforms<T>(rules: Rules<T>): (object: T | null | undefined) => boolean {
  const kept = copyPattern(rules);
  return (object) => conformsTo(object, kept);
}
