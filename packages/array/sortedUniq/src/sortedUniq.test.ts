import { expect, test } from 'vitest';
import { sortedUniq } from './sortedUniq.js';

test('drops only neighbouring repeats', () => {
  expect(sortedUniq([1, 1, 2, 1])).toStrictEqual([1, 2, 1]);
  expect(sortedUniq([undefined, undefined, NaN, NaN, -0, 0])).toStrictEqual([undefined, NaN, 0]);
});

test('takes a missing list as empty', () => {
  expect(sortedUniq(null)).toStrictEqual([]);
});
