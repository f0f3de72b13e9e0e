import { expect, test } from 'vitest';
import { isObjectLike } from './isObjectLike.js';

test('accepts objects, and refuses functions and primitives', () => {
  expect([{}, [], () => 1, null, 'a'].map(isObjectLike)).toEqual([true, true, false, false, false]);
});
