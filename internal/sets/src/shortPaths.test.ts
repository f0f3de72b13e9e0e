import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subtract, subtractWith, unique, uniqueBy, uniqueWith } from './index.js';
import { SCAN_LIMIT } from './KeySet.js';

const item = fc.oneof(fc.nat(20), fc.constantFrom(NaN, -0, '1', 'a', null, undefined, 1n, {}, []));
// Lengths fall on both sides of the limit, so that lists are both scanned and hashed.
const list = fc.array(item, { maxLength: SCAN_LIMIT * 2, size: 'max' });

const same = (left, right) => [left].includes(right);
const withPlainZeros = (items) => items.map((each) => (each === 0 ? 0 : each));

test('scanning and hashing keep the items that comparing every pair keeps', () => {
  fc.assert(
    fc.property(list, (items) => {
      const expected = withPlainZeros(uniqueWith(items, same));
      expect(unique(items)).toStrictEqual(expected);
      expect(uniqueBy(items, (each) => each)).toStrictEqual(expected);
    }),
    { seed: 1 },
  );
});

test('scanning and hashing subtract the items that comparing every pair subtracts', () => {
  fc.assert(
    fc.property(list, list, (items, unwanted) => {
      const expected = withPlainZeros(subtractWith(items, unwanted, same));
      expect(subtract(items, unwanted)).toStrictEqual(expected);
      expect(subtract(items, unwanted, (each) => each)).toStrictEqual(expected);
    }),
    { seed: 1 },
  );
});
