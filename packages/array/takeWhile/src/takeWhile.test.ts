import { expect, test } from 'vitest';
import { takeWhile } from './takeWhile.js';

test('stops at the first failure', () => {
  expect(takeWhile([1, 2, 0, 3])).toStrictEqual([1, 2]);
  expect(takeWhile([{ ok: true }, {}], 'ok')).toStrictEqual([{ ok: true }]);
  expect(takeWhile(null)).toStrictEqual([]);
});

test('passes the index and the list', () => {
  expect(takeWhile([7, 8, 9], (_, index, list) => index < list.length - 1)).toStrictEqual([7, 8]);
});
