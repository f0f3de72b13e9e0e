import { expect, test } from 'vitest';
import { isNil } from './isNil.js';

test('accepts null and undefined, and no other falsy value', () => {
  expect([null, undefined, 0, '', false, NaN, 0n].filter(isNil)).toEqual([null, undefined]);
});
