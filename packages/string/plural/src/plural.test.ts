import { curry } from 'dashlet.curry';
import { expect, test } from 'vitest';
import { plural } from './plural.js';

test('adds an s unless the count is 1', () => {
  expect([2, 1, 0, -1, 1.5].map((count) => plural('piece', count))).toEqual([
    'pieces',
    'piece',
    'pieces',
    'pieces',
    'pieces',
  ]);
});

test('can be curried', () => {
  const pieces = curry(plural, 2)('piece');
  expect([pieces(2), pieces(1), pieces(0)]).toEqual(['pieces', 'piece', 'pieces']);
});

test('converts the count', () => {
  expect([plural('day', 1n), plural('day', '1'), plural('day')]).toEqual(['day', 'day', 'days']);
});

test('adds nothing to a missing noun', () => {
  expect(plural(null, 2)).toBe('');
});
