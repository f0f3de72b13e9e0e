import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePath } from './index.js';

test('keys after dots parse as the same keys in quotes do', () => {
  const name = fc.string({ unit: fc.constantFrom(...'a1- é😀'), maxLength: 3 });
  fc.assert(
    fc.property(fc.array(name, { minLength: 2 }), (keys) => {
      expect(parsePath(keys.join('.'))).toEqual(keys);
      expect(parsePath(keys.map((key) => `["${key}"]`).join(''))).toEqual(keys);
    }),
    { seed: 1, numRuns: 500 },
  );
});
