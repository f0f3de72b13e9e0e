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

test('steps through numbers as through values that have to be converted to them', () => {
  const quarters = fc.oneof(
    fc.integer({ min: -20, max: 20 }).map((count) => count / 4),
    fc.constantFrom(-0, NaN, undefined),
  );
  fc.assert(
    fc.property(fc.tuple(quarters, quarters, quarters), fc.boolean(), (args, lastFirst) => {
      const boxed = args.map((arg) => (arg === undefined ? arg : Object(arg)));
      expect(listSteps(...args, lastFirst)).toEqual(listSteps(...boxed, lastFirst));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
