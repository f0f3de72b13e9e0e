import { expect, test } from 'vitest';
import { trimEnd } from './trimEnd.js';

test('strips the end only', () => {
  expect(trimEnd(' a \n')).toBe(' a');
  expect(trimEnd('-_a_-', '_-')).toBe('-_a');
});

test('strips whole characters only', () => {
  expect(trimEnd('👍👍🏽👍', '👍')).toBe('👍👍🏽');
});

test('does not take an index for characters', () => {
  expect([' 0 ', '1', null].map(trimEnd)).toEqual([' 0', '1', '']);
});
