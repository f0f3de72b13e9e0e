import { expect, test } from 'vitest';
import { lowerCase } from './lowerCase.js';

test.each([
  ['--Dry-Run--', 'dry run'],
  ['userID', 'user id'],
  ["L'ÉTÉ", 'lete'],
  [null, ''],
])('turns %j into %j', (text, expected) => {
  expect(lowerCase(text)).toBe(expected);
});
