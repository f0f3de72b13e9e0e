import { expect, test } from 'vitest';
import { toFinite } from './toFinite.js';

test('keeps finite numbers and replaces the rest', () => {
  expect([-0, '1.5', NaN, undefined, Infinity].map(toFinite)).toEqual([-0, 1.5, 0, 0, Number.MAX_VALUE]);
});
