import { expect, test } from 'vitest';
import { findBy } from './findBy.js';

const rows = [{ size: [1] }, { size: [5] }, { size: [9] }];

test('finds the first item that compares as asked', () => {
  expect(findBy(rows, ['size', 0], 1, 'gt')).toBe(rows[1]);
  expect(findBy(rows, 'size', [9])).toBe(rows[2]);
});

test('gives undefined when none does', () => {
  expect(findBy(rows, 'size[0]', 1, 'lt')).toBeUndefined();
});

test('refuses an unknown operator, even with no items', () => {
  expect(() => findBy(null, 'size', 1, 'above')).toThrow('"above"');
});
