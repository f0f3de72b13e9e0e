import { expect, test } from 'vitest';
import { tail } from './tail.js';

test('copies all but the first item', () => {
  expect(tail([1, , 3])).toStrictEqual([undefined, 3]);
});

test('gives nothing for an empty or missing list', () => {
  expect(tail([])).toStrictEqual([]);
  expect(tail(null)).toStrictEqual([]);
});
