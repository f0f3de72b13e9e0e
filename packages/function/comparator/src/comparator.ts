import { assertFunction } from '@dashlet/call';

/**
 * Turns a test of whether one value comes before another into a compare function for `sort`. Values for which the test
 * gives the same answer both ways are equal, so `<` and `<=` both sort stably.
 *
 * @param precedes A function that gets `(a, b)` and says whether `a` belongs first.
 * @returns A function of two values that gives -1, 0 or 1.
 * @see sortWith, sortBy, lt
 * @keywords predicate to compare function, less than to comparator, sort callback
 * @example
 * ['pear', 'fig', 'plum'].sort(comparator((a, b) => a.length < b.length)); // => ['fig', 'pear', 'plum']
 */
export function comparator<T>(precedes: (a: T, b: T) => unknown): (a: T, b: T) => -1 | 0 | 1 {
  assertFunction(precedes);
  return (a, b) => {
    if (precedes(a, b)) return precedes(b, a) ? 0 : -1;
    return precedes(b, a) ? 1 : 0;
  };
}
