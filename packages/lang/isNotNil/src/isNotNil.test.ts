import { expect, test } from 'vitest';
import { isNotNil } from './isNotNil.js';

test('is false for null and undefined only', () => {
  expect([null, undefined, 0, '', false, NaN].map(isNotNil)).toEqual([false, false, true, true, true, true]);
});
