import { expect, test } from 'vitest';
import { reduce } from './reduce.js';

const join = (text, value, key) => `${text} ${key}:${value}`;

test('starts from the first value unless an initial result is passed, even an undefined one', () => {
  expect(reduce(['a', 'b'], join)).toBe('a 1:b');
  expect(reduce({ x: 'a', y: 'b' }, join)).toBe('a y:b');
  expect(reduce(['a'], join, undefined)).toBe('undefined 0:a');
  expect(reduce({ x: 'a' }, join, undefined)).toBe('undefined x:a');
});

test('gives the initial result for an empty collection', () => {
  expect(reduce([], join)).toBe(undefined);
  expect(reduce(null, join, 'none')).toBe('none');
});

test('goes on after a false', () => {
  expect(reduce({ x: false, y: 2 }, (_, value) => value, 0)).toBe(2);
});
