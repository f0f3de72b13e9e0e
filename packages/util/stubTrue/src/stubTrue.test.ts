import { expect, test } from 'vitest';
import { stubTrue } from './stubTrue.js';

test('gives true for any argument', () => {
  expect([false, 1].map(stubTrue)).toEqual([true, true]);
});
