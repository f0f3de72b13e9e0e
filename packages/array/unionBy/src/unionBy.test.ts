import { expect, test } from 'vitest';
import { unionBy } from './unionBy.js';

test('keeps the first item for each key', () => {
  expect(unionBy([-1, 2], [1, -3], Math.abs)).toStrictEqual([-1, 2, -3]);
});

test('takes a last array for a list, not a shorthand', () => {
  expect(unionBy([1], ['a', 1])).toStrictEqual([1, 'a']);
});
