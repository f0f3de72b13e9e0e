import { expect, test } from 'vitest';
import { rearg } from './rearg.js';

const list = (...args: unknown[]) => args;

test('takes indexes one by one or in lists, and leaves further arguments', () => {
  expect(rearg(list, 2, [0, 1])('a', 'b', 'c', 'd')).toEqual(['c', 'a', 'b', 'd']);
});

test('gives undefined for an index that names no argument', () => {
  expect(rearg(list, 2, 0, 1)('a', 'b')).toEqual([undefined, 'a']);
  expect(rearg(list, -1, 'length' as any)('a', 'b')).toEqual([undefined, undefined]);
});

test('rejects what is not a function', () => {
  expect(() => rearg(1 as any)).toThrow(new TypeError('Expected a function'));
});
