import { expect, test } from 'vitest';
import { concat } from './concat.js';

test('spreads arrays one level', () => {
  expect(concat([1], 2, [[3]])).toStrictEqual([1, 2, [3]]);
  expect(concat(null, 'ab')).toStrictEqual([null, 'ab']);
  expect(concat()).toStrictEqual([]);
});

test('returns a new array', () => {
  const list = [1];
  concat(list).push(2);
  expect(list).toStrictEqual([1]);
});

test('handles lists too long to pass as arguments', () => {
  const million = Array.from({ length: 1e6 }, (_, index) => index);
  expect(concat(million, million).length).toBe(2e6);
});
