import { expect, test } from 'vitest';
import { isArrayLikeObject } from './isArrayLikeObject.js';

test('accepts objects with a whole length, and no primitive or function', () => {
  expect([[], Object('a'), 'a', () => 1, {}, null].map(isArrayLikeObject)).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});
