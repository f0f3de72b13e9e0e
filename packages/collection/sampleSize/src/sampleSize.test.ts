import { expect, test } from 'vitest';
import { expectFair } from '../../../../tests/support/fairness.js';
import { sampleSize } from './sampleSize.js';

test('draws each ordered pair equally often, and no value twice', () => {
  expectFair(() => sampleSize(['a', 'b', 'c'], 2).join(''), ['ab', 'ac', 'ba', 'bc', 'ca', 'cb']);
});

test('draws one by default, and between none and all', () => {
  const sizes = [undefined, null, -1, 2.9, Infinity].map(
    (count) => sampleSize({ a: 1, b: 2, c: 3 }, count).length,
  );
  expect(sizes).toEqual([1, 0, 0, 2, 3]);
});

test('works as the callback of map', () => {
  expect([['a'], ['b', 'b'], ['c', 'c']].map(sampleSize)).toEqual([['a'], ['b'], ['c']]);
});
