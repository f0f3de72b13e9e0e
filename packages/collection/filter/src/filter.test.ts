import { expect, test } from 'vitest';
import { filter } from './filter.js';

test('keeps truthy values if there is no test', () => {
  expect(filter([0, 1, , 'a'])).toEqual([1, 'a']);
  expect(filter(null)).toEqual([]);
});

test('passes keys, and goes on after a failure', () => {
  expect(filter({ a: 1, b: 2 }, (_, key) => key === 'b')).toEqual([2]);
});

test('keeps the value that was tested, even if the test replaces it', () => {
  expect(filter([1, 2], (_, index, list) => (list[index] = 9))).toEqual([1, 2]);
});
