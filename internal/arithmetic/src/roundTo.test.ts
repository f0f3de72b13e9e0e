import fc from 'fast-check';
import { expect, test } from 'vitest';
import { roundTo } from './index.js';

const mode = fc.constantFrom(Math.round, Math.floor, Math.ceil);
const options = { seed: 1, numRuns: 3000 };

test('rounds a decimal as exact arithmetic on its digits does', () => {
  const digits = fc.bigInt({ min: -(10n ** 14n), max: 10n ** 14n });
  const ending = fc.constantFrom('000', '500', '499', '501', '001', '999');
  fc.assert(
    fc.property(digits, ending, fc.integer({ min: 1, max: 20 }), mode, (head, tail, places, round) => {
      const whole = BigInt(`${head / 1000n}${tail}`);
      const expected = Number(`${roundTo(whole, -3, round)}e-${places + 3}`);
      expect(roundTo(Number(`${whole}e-${places + 3}`), places, round) + 0).toBe(expected);
    }),
    options,
  );
});

test('rounds a bigint as it rounds the same number', () => {
  const value = fc.oneof(
    fc.integer(),
    fc.integer({ min: -200, max: 200 }).map((units) => units * 5),
  );
  fc.assert(
    fc.property(value, fc.integer({ min: -12, max: 2 }), mode, (number, places, round) => {
      expect(roundTo(BigInt(number), places, round)).toBe(BigInt(roundTo(number, places, round)));
    }),
    options,
  );
});

test('rounds to tens and beyond as moving the point in the text does', () => {
  const value = fc.oneof(
    fc.double({ min: -1e20, max: 1e20, noNaN: true }),
    fc.integer().map((tenths) => tenths / 10),
  );
  fc.assert(
    fc.property(value, fc.integer({ min: 1, max: 15 }), mode, (number, zeros, round) => {
      const [digits, exponent] = number.toExponential().split('e');
      const units = round(Number(`${digits}e${Number(exponent) - zeros}`));
      expect(roundTo(number, -zeros, round) + 0).toBe(Number(`${units}e${zeros}`));
    }),
    options,
  );
});
