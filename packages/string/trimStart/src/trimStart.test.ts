import { expect, test } from 'vitest';
import { trimStart } from './trimStart.js';

test('strips the start only', () => {
  expect(trimStart('\n a ')).toBe('a ');
  expect(trimStart('-_a_-', '_-')).toBe('a_-');
});

test('strips whole characters only', () => {
  expect(trimStart('👍👍🏽👍', '👍')).toBe('👍🏽👍');
});

test('does not take an index for characters', () => {
  expect([' 0 ', '1', null].map(trimStart)).toEqual(['0 ', '1', '']);
});
