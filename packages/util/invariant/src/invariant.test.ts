import { expect, test, vi } from 'vitest';
import { invariant } from './invariant.js';

test('does nothing when the condition holds, and makes no message', () => {
  const message = vi.fn();
  expect(invariant('yes', message)).toBeUndefined();
  expect(message).not.toHaveBeenCalled();
});

test.each([false, 0, '', null, undefined, NaN])('throws for %s', (condition) => {
  expect(() => invariant(condition)).toThrow(new Error('Invariant failed'));
});

test('takes a message, or a function that gives one', () => {
  expect(() => invariant(false, 'No user')).toThrow(new Error('No user'));
  expect(() => invariant(false, () => 'No user 7')).toThrow(new Error('No user 7'));
});
