import { expect, test } from 'vitest';
import { flatten } from './flatten.js';

test('takes out one level, and fills holes', () => {
  expect(flatten([1, [2, [3]], [], [, 4]])).toStrictEqual([1, 2, [3], undefined, 4]);
});

test('spreads marked objects, and no other array-like', () => {
  expect(
    flatten([{ 0: 'a', length: 1, [Symbol.isConcatSpreadable]: true }, { length: 0 }, 'bc']),
  ).toStrictEqual(['a', { length: 0 }, 'bc']);
});

test('takes a missing list as empty', () => {
  expect(flatten(null)).toStrictEqual([]);
});
