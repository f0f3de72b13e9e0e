import { expect, test } from 'vitest';
import { last } from './last.js';

test('reads the last item of any list', () => {
  expect(last([4, 5])).toBe(5);
  expect(last('xy')).toBe('y');
});

test('finds nothing in an empty or missing list', () => {
  expect(last({ '-1': 'a', length: 0 })).toBe(undefined);
  expect(last(null)).toBe(undefined);
});
