import { expect, test } from 'vitest';
import { applyCatch } from './applyCatch.js';

function raise(thrown) {
  throw thrown;
}

test('returns the result when nothing is thrown', () => {
  expect(applyCatch('[1]', JSON.parse, SyntaxError, [])).toEqual([1]);
});

test('catches whatever is thrown when no class is given', () => {
  expect(applyCatch(new Error('x'), raise)).toBeUndefined();
  expect(applyCatch('text', raise, null, 'fallback')).toBe('fallback');
});

test('catches only the given classes and their subclasses', () => {
  const error = new RangeError('too far');
  expect(applyCatch(error, raise, Error, 0)).toBe(0);
  expect(applyCatch(error, raise, [TypeError, RangeError], 0)).toBe(0);
  expect(() => applyCatch(error, raise, TypeError, 0)).toThrow(error);
  expect(() => applyCatch(error, raise, [], 0)).toThrow(error);
});

test('does not swallow a mistake in the call', () => {
  expect(() => applyCatch(1, undefined)).toThrow('Expected a function');
  expect(() => applyCatch(1, String, 'fallback')).toThrow('Expected an error class');
  expect(() => applyCatch(1, String, () => 0)).toThrow('Expected an error class');
});
