import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  common,
  pullKeys,
  pullMatches,
  subtract,
  subtractWith,
  unique,
  uniqueBy,
  uniqueWith,
} from './index.js';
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

// Multiples of this number all have their first slot at the start of the table.
const CLASHING = 244002641;
const integer = fc.oneof(
  fc.integer({ min: -40, max: 40 }),
  fc.nat(40).map((n) => Math.imul(n, CLASHING)),
  fc.constantFrom(2 ** 31, -(2 ** 31), 2 ** 32 + 1, 0.5, 0x2aaaaaaa),
);
const long = fc.array(fc.oneof(integer, integer, item), { maxLength: 150, size: 'max' });

test('the table of integers answers as a Set does, also once its slots overflow', () => {
  expect(Math.imul(CLASHING, 0x9e3779b1)).toBe(1);
  fc.assert(
    fc.property(long, long, (items, others) => {
      const [own, other] = [new Set(items), new Set(others)];
      expect(unique(items)).toStrictEqual([...own]);
      expect(common([items, others])).toStrictEqual([...own].filter((each) => other.has(each)));
      expect(subtract(items, others)).toStrictEqual(withPlainZeros(items.filter((each) => !other.has(each))));
    }),
    { seed: 1 },
  );
});

test('one value, a few, many and a comparator all take the same items away', () => {
  fc.assert(
    fc.property(list, fc.oneof(fc.tuple(item), list), (items, unwanted) => {
      const expected = items.filter((each) => !unwanted.includes(each));
      const [byKey, byComparator] = [[...items], [...items]];
      pullKeys(byKey, unwanted);
      pullMatches(byComparator, unwanted, same);
      expect([byKey, byComparator]).toStrictEqual([expected, expected]);
      expect(subtract(items, unwanted)).toStrictEqual(withPlainZeros(expected));
    }),
    { seed: 1 },
  );
});

test.each([3, 60])("a list of %i is read by index, and not by its class's own methods", (length) => {
  class Odd extends Array {
    includes = () => true;
    *[Symbol.iterator]() {}
  }
  const names = Array.from({ length }, (_, index) => `n${index}`);
  const odd = Odd.from(names);
  expect(unique(odd)).toStrictEqual(names);
  expect(subtract(['n1', 'x'], odd)).toStrictEqual(['x']);
});

test('a few items are looked for in a long list as many would be', () => {
  const long = Object.assign(
    Array.from({ length: 60 }, (_, index) => `id${index}`),
    { 7: NaN, 8: -0 },
  );
  delete long[9];
  const few = ['id59', 'id7', NaN, 0, undefined, null, 'id59'];
  expect(common([few, long, long])).toStrictEqual(['id59', NaN, 0, undefined]);
  expect(common([few, long, ['id59', null]])).toStrictEqual(['id59']);
  expect(subtract(few, long)).toStrictEqual(['id7', null]);
  pullKeys(few, long);
  expect(few).toStrictEqual(['id7', null]);
});
