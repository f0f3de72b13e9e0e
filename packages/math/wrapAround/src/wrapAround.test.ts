import { expect, test } from 'vitest';
import { wrapAround } from './wrapAround.js';

test.each([
  [[2, 1, 10], 2],
  [[1, 1, 10], 1],
  [[10, 1, 10], 10],
  [[11, 1, 10], 1],
  [[10, 1, 10, 1], 1],
  [[8, 1, 10, 3], 1],
  [[0, 1, 10], 10],
  [[-25, 1, 10], 5],
  [[-7, 0, 6], 0],
  [[3, -2, 2], -2],
  [[9, 4, 4], 4],
  [[11, 10, 1], 1],
  [[10.9, 1, 10], 10],
  [['11', '1', '10', '1'], 2],
  [[NaN, 1, 10], NaN],
])('wraps %o to %s', (args, expected) => {
  expect(wrapAround(...args)).toBe(expected);
});

test('gives a bigint only if every argument is one', () => {
  expect(wrapAround(0n, 0n, 2n ** 64n - 1n, -1n)).toBe(18446744073709551615n);
  expect(wrapAround(11n, 1n, 10n)).toBe(1n);
  expect(wrapAround(11n, 1n, 10n, 1)).toBe(2);
});
