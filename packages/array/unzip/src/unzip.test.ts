import { expect, test } from 'vitest';
import { unzip } from './unzip.js';

test('pads to the longest row, and skips what is not a row', () => {
  expect(unzip([[1], null, [2, 3]])).toStrictEqual([
    [1, 2],
    [undefined, 3],
  ]);
  expect(unzip(null)).toStrictEqual([]);
});
