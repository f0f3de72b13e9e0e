import { expect, test } from 'vitest';
import { unzip } from './unzip.js';

test('pads to the longest row, and skips what is not a row', () => {
  expect(unzip([[1], null, [2, 3]])).toStrictEqual([
    [1, 2],
    [undefined, 3],
  ]);
  expect(unzip(null)).toStrictEqual([]);
});

test('handles more rows than can be passed as arguments', () => {
  const million = Array.from({ length: 1e6 }, (_, index) => index);
  expect(unzip(million.map((n) => [n]))[0].length).toBe(1e6);
});
