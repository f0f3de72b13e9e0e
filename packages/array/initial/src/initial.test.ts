import { expect, test } from 'vitest';
import { initial } from './initial.js';

test('copies all but the last item', () => {
  expect(initial([1, , 3])).toStrictEqual([1, undefined]);
});

test('gives nothing for an empty or missing list', () => {
  expect(initial([])).toStrictEqual([]);
  expect(initial(null)).toStrictEqual([]);
});
