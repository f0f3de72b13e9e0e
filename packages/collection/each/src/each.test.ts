import { expect, test } from 'vitest';
import { each } from './each.js';

test('walks forward until a false', () => {
  const seen = [];
  each(['a', 'b', 'c'], (value) => seen.push(value) < 2);
  expect(seen).toEqual(['a', 'b']);
});
