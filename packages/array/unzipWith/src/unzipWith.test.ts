import { expect, test } from 'vitest';
import { unzipWith } from './unzipWith.js';

test('passes one item from each row, and nothing more', () => {
  expect(
    unzipWith(
      [
        [1, 2],
        [3, 4],
      ],
      (...items) => items.join('|'),
    ),
  ).toStrictEqual(['1|3', '2|4']);
});

test('works without a function or rows', () => {
  expect(unzipWith([[1], [2]])).toStrictEqual([[1, 2]]);
  expect(unzipWith(null, Math.max)).toStrictEqual([]);
});
