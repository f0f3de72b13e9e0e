import { expect, test } from 'vitest';
import { invoke } from './invoke.js';

test('calls with the owner as this', () => {
  expect(invoke({ rows: [[1, 2, 3]] }, 'rows[0].slice', 1, 2)).toEqual([2]);
  expect(invoke('tea', ['toUpperCase'])).toBe('TEA');
});

test('gives undefined where the method or its owner is missing', () => {
  expect(invoke({ a: null }, 'a')).toBe(undefined);
  expect(invoke({ a: null }, 'a.b')).toBe(undefined);
  expect(invoke(null, 'a')).toBe(undefined);
});

test('names a property that is not a function', () => {
  expect(() => invoke({ a: { b: 1 } }, 'a.b')).toThrow(
    new TypeError('Cannot invoke "b", which is not a function'),
  );
});
