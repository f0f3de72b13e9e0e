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

test('handles an inner list too long to pass as arguments', () => {
  const million = Array.from({ length: 1e6 }, (_, index) => index);
  expect(flatten([million]).length).toBe(1e6);
});
