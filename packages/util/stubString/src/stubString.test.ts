import { expect, test } from 'vitest';
import { stubString } from './stubString.js';

test('gives an empty string for any argument', () => {
  expect(['a', 1].map(stubString)).toEqual(['', '']);
});
