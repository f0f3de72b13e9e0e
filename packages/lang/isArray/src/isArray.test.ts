import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isArray } from './isArray.js';

test('accepts arrays from any realm, and no other list', () => {
  expect([[], runInNewContext('[]'), { length: 0 }, 'a', null].map(isArray)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
