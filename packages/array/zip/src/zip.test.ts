import { expect, test } from 'vitest';
import { zip } from './zip.js';

test('pads to the longest list', () => {
  expect(zip([1], [2, 3], [4])).toStrictEqual([
    [1, 2, 4],
    [undefined, 3, undefined],
  ]);
});

test('skips what is not a list', () => {
  expect(zip([1], null, 'ab', [2])).toStrictEqual([[1, 2]]);
  expect(zip()).toStrictEqual([]);
});
