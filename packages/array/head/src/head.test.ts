import { expect, test } from 'vitest';
import { head } from './head.js';

test('reads the first item of any list', () => {
  expect(head([4, 5])).toBe(4);
  expect(head('xy')).toBe('x');
});

test('finds nothing where there is no length', () => {
  expect(head({ 0: 'a' })).toBe(undefined);
  expect(head(null)).toBe(undefined);
});
