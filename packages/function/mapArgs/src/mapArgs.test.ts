import { expect, test } from 'vitest';
import { mapArgs } from './mapArgs.js';

const list = (...args: unknown[]) => args;

test('converts, then calls', () => {
  expect(mapArgs((x: number) => 2 * x)((x: number) => x * x)(3)).toBe(18);
});

test('gives the conversion each argument alone, and takes shorthands', () => {
  expect(mapArgs(list)(Number.parseInt)('10', '10', '10')).toEqual([10, 10, 10]);
  expect(mapArgs(list)('id')({ id: 1 }, { id: 2 })).toEqual([1, 2]);
});

test('rejects what is not a function', () => {
  expect(() => mapArgs(1 as any)).toThrow(new TypeError('Expected a function'));
});

test('takes the conversion in the same call, but not the index that map passes', () => {
  expect(mapArgs(Math.max, Math.abs)(3, -8)).toBe(8);
  expect(mapArgs(Math.max, 0)([1, 9], [2, 3])).toBe(2);
  expect([Math.min, Math.max].map(mapArgs).map((around) => around(Math.abs)(3, -8))).toEqual([3, 8]);
});
