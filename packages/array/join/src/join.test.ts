import { expect, test } from 'vitest';
import { join } from './join.js';

test('uses the separator at the top level only', () => {
  expect(join([1, [2, [3]], null], '-')).toBe('1-2,3-');
  expect(join('abc')).toBe('a,b,c');
  expect(join(undefined)).toBe('');
});

test('handles 100,000 levels, with the same rules as for few', () => {
  const deep = Array(100_000)
    .fill(0)
    .reduce((inner) => [inner], [1]);
  const loop: unknown[] = [deep, null, Object.assign([0], { toString: () => 'own' })];
  loop.push(loop);
  expect(join(['a', loop], '-')).toBe('a-1,,own,');
  expect(join([deep, 2])).toBe('1,2');
});

test('passes on an error from an item', () => {
  expect(() => join([Symbol('a')])).toThrow(TypeError);
});
