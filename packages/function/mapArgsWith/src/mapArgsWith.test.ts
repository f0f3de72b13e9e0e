import { expect, test } from 'vitest';
import { mapArgsWith } from './mapArgsWith.js';

test('converts, then calls', () => {
  expect(mapArgsWith((x: number) => x * x)((x) => 2 * x)(3)).toBe(18);
});

test('takes a shorthand, and serves several functions', () => {
  const byLength = mapArgsWith('length');
  expect([byLength(Math.min)('a', 'abc'), byLength(Math.max)('a', 'abc')]).toEqual([1, 3]);
});

test('rejects what is not a function', () => {
  expect(() => mapArgsWith(String)(1 as any)).toThrow(new TypeError('Expected a function'));
});

test('takes the function in the same call, but not the index that map passes', () => {
  expect(mapArgsWith(Math.abs, Math.max)(3, -8)).toBe(8);
  expect(mapArgsWith('length', Math.min)('ab', 'abc')).toBe(2);
  expect([Math.abs, Math.sign].map(mapArgsWith).map((around) => around(Math.max)(3, -8))).toEqual([8, 1]);
  expect(() => mapArgsWith(String, 1 as any)).toThrow(new TypeError('Expected a function'));
});
