import { expect, test } from 'vitest';
import { renameKeys } from './renameKeys.js';

test('renames the listed keys in a copy, and keeps the others in order', () => {
  expect(renameKeys(Object.freeze({ a: 1, b: 2 }), { a: 'x', b: 'y' })).toEqual({ x: 1, y: 2 });
  expect(Object.keys(renameKeys({ a: 1, b: 2, c: 3 }, { b: 'y', d: 'z' }))).toEqual(['a', 'y', 'c']);
});

test('renames all at once', () => {
  expect(renameKeys({ a: 1, b: 2 }, { a: 'b', b: 'c' })).toEqual({ b: 1, c: 2 });
});

test('lets a renamed property win, wherever it stands', () => {
  expect(renameKeys({ a: 1, b: 2 }, { a: 'b' })).toEqual({ b: 1 });
  expect(renameKeys({ b: 2, a: 1 }, { a: 'b' })).toEqual({ b: 1 });
});

test('takes a Map of names, symbols and missing arguments', () => {
  const mark = Symbol('mark');
  expect(renameKeys({ a: 1, [mark]: 2 }, new Map([[mark, 'b']]))).toEqual({ a: 1, b: 2 });
  expect(renameKeys({ a: 1 }, null)).toEqual({ a: 1 });
  expect(renameKeys(null, { a: 'b' })).toEqual({});
});

test('treats risky names as data', () => {
  const renamed = renameKeys({ a: { x: 1 }, constructor: 2, toString: 3 }, { a: '__proto__' });
  expect(JSON.stringify(renamed)).toBe('{"__proto__":{"x":1},"constructor":2,"toString":3}');
});
