import { expect, test } from 'vitest';
import { falling } from './falling.js';

test('fires on each change to false', () => {
  expect([false, true, false, false, true].map(falling())).toEqual([true, false, true, false, false]);
});

test('starts from on, or from the given state', () => {
  expect([falling()(0), falling(false)(0)]).toEqual([true, false]);
});
