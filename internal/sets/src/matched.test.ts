import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchedIndexes } from './matched.js';

test('finds the items that match, whatever the order of the values', () => {
  expect(matchedIndexes([...'abcabd'], [...'dab'], Object.is)).toEqual([0, 1, 3, 4, 5]);
  expect(matchedIndexes([...'abc'], [...'x'], Object.is)).toEqual([]);
});

test('tries each value with the items that are left, in their order', () => {
  const numbers = fc.array(fc.nat(6), { maxLength: 12 });
  fc.assert(
    fc.property(numbers, numbers, (list, values) => {
      const items = list.map((value, index) => ({ value, index }));
      const expected = values.flatMap((value, at) =>
        items.filter((item) => !values.slice(0, at).includes(item.value)).map((item) => [item, value]),
      );
      const calls = [];
      const matched = matchedIndexes(
        items,
        values,
        (item, value) => calls.push([item, value]) && item.value === value,
      );
      expect(calls).toEqual(expected);
      expect(matched).toEqual(items.filter(({ value }) => values.includes(value)).map(({ index }) => index));
    }),
    { seed: 1 },
  );
});
