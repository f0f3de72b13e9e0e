import { expect, test } from 'vitest';
import { takeRightWhile } from './takeRightWhile.js';

test('stops at the last failure', () => {
  expect(takeRightWhile([1, 0, 2, 3])).toStrictEqual([2, 3]);
  expect(takeRightWhile([{ n: 2 }, { n: 1 }], ['n', 1])).toStrictEqual([{ n: 1 }]);
  expect(takeRightWhile(null)).toStrictEqual([]);
});

test('passes the index', () => {
  expect(takeRightWhile([7, 8, 9], (_, index) => index > 0)).toStrictEqual([8, 9]);
});
