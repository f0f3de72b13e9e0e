import { expect, test } from 'vitest';
import { remove } from './remove.js';

test('returns what it takes out', () => {
  const list = [1, 2, 3, 4];
  expect(remove(list, (n) => n % 2 === 0)).toStrictEqual([2, 4]);
  expect(list).toStrictEqual([1, 3]);
});

test('shows the test the whole list throughout', () => {
  expect(remove([1, 2, 3], (_, __, list) => list.length === 3)).toStrictEqual([1, 2, 3]);
});

test('takes a missing list as empty', () => {
  expect(remove(null, 'done')).toStrictEqual([]);
});
