import { expect, test } from 'vitest';
import { eachRight } from './eachRight.js';

test('walks backward until a false', () => {
  const seen = [];
  eachRight(['a', 'b', 'c'], (value) => seen.push(value) < 2);
  expect(seen).toEqual(['c', 'b']);
});
