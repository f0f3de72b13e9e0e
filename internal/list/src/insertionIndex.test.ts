import fc from 'fast-check';
import { expect, test } from 'vitest';
import { insertionIndex } from './insertionIndex.js';

test('numbers and strings are searched as their boxed forms are', () => {
  const item = fc.oneof(
    fc.nat(9),
    fc.nat(9),
    fc.constantFrom(-0, 0.5, Infinity, NaN, '3', 'a', null, undefined),
  );
  const box = (value) => (value == null || Number.isNaN(value) ? value : Object(value));
  fc.assert(
    fc.property(fc.array(item), item, fc.boolean(), (list, value, afterEquals) => {
      const expected = insertionIndex(list, value, afterEquals, box);
      expect(insertionIndex(list, value, afterEquals)).toBe(expected);
      expect(insertionIndex(list, value, afterEquals, (each) => each)).toBe(expected);
    }),
    { seed: 1, numRuns: 500 },
  );
});
