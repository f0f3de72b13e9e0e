import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sliceOf } from './slice.js';

test('an array is sliced as an array-like is, holes included', () => {
  const items = fc.array(fc.nat(), { minLength: 80, maxLength: 80 });
  fc.assert(
    fc.property(items, fc.nat(160), fc.nat(80), fc.nat(80), (list, hole, start, end) => {
      delete list[hole];
      for (const [from, to] of [
        [start, end],
        [0, end],
        [start, 80],
      ]) {
        expect(sliceOf(list, from, to)).toStrictEqual(sliceOf({ ...list, length: 80 }, from, to));
      }
    }),
    { seed: 1 },
  );
});

test('a frozen array gives one that can be changed', () => {
  const slice = sliceOf(Object.freeze(Array.from({ length: 80 }, (_, index) => index)), 1, 80);
  expect([slice.length, slice[0], slice.push(80)]).toEqual([79, 1, 80]);
});
