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
