import { expect, test } from 'vitest';
import { rising } from './rising.js';

test('fires on each change to true', () => {
  expect([false, true, true, false, true].map(rising())).toEqual([false, true, false, false, true]);
});

test('starts from off, or from the given state', () => {
  expect([rising()('on'), rising(true)('on')]).toEqual([true, false]);
});
