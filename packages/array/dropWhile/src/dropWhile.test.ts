import { expect, test } from 'vitest';
import { dropWhile } from './dropWhile.js';

test('keeps everything from the first failure on', () => {
  expect(dropWhile([1, 2, 0, 3])).toStrictEqual([0, 3]);
  expect(dropWhile([{ n: 1 }, { n: 2 }], { n: 1 })).toStrictEqual([{ n: 2 }]);
});

test('gives nothing if all pass or there is no list', () => {
  expect(dropWhile([1, 2])).toStrictEqual([]);
  expect(dropWhile(null)).toStrictEqual([]);
});
