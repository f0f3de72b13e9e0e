import { expect, test } from 'vitest';
import { first } from './first.js';

test('reads the first item, if there is one', () => {
  expect(first([4, 5])).toBe(4);
  expect(first([])).toBe(undefined);
});
