import { expect, test } from 'vitest';
import { stubFalse } from './stubFalse.js';

test('gives false for any argument', () => {
  expect([true, 0].map(stubFalse)).toEqual([false, false]);
});
