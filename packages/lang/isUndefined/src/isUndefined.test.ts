import { expect, test } from 'vitest';
import { isUndefined } from './isUndefined.js';

test('accepts undefined alone', () => {
  expect([null, undefined, 0, 'undefined'].map(isUndefined)).toEqual([false, true, false, false]);
});
