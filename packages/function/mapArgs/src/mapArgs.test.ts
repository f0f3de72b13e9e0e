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
