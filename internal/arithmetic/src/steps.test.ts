import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listSteps } from './index.js';

test('steps through bigints as through the same numbers', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 3 }), (args) => {
      expect(listSteps(...args.map(BigInt))).toEqual(listSteps(...args).map(BigInt));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
