import { expect, test } from 'vitest';
import { isFinite } from './isFinite.js';

test('accepts finite numbers, and converts nothing', () => {
  expect([0, -1.5, NaN, -Infinity, '1', null, Object(1), 1n].filter(isFinite)).toEqual([0, -1.5]);
});
