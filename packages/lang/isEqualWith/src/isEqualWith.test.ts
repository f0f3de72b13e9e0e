import { expect, test } from 'vitest';
import { isEqualWith } from './isEqualWith.js';

test('asks about parents before their children, with keys, parents and a record of open pairs', () => {
  const [a, b] = [
    { list: [1], z: 2 },
    { list: [1], z: 2 },
  ];
  const calls: unknown[][] = [];
  expect(isEqualWith(a, b, (...args) => void calls.push([...args.slice(0, 5), args[5]?.get(a) === b]))).toBe(
    true,
  );
  expect(calls).toEqual([
    [a, b, false],
    [[1], [1], 'list', a, b, true],
    [1, 1, 0, [1], [1], true],
    [2, 2, 'z', a, b, true],
  ]);
});

test('takes any answer but undefined, as a boolean', () => {
  expect(isEqualWith(1, 2, () => 'yes')).toBe(true);
  expect(isEqualWith(1, 1, () => null)).toBe(false);
  expect(isEqualWith([1], [2], (a) => (a === 1 ? 1 : undefined))).toBe(true);
  expect(isEqualWith([1], [1], (a) => (a === 1 ? 0 : undefined))).toBe(false);
});

test('ignores a customizer that is not a function', () => {
  expect(isEqualWith([1], [1], 'no' as never)).toBe(true);
});

test('compares Sets of 100,000 numbers in opposite order', () => {
  const ids = Array.from({ length: 100_000 }, (_, index) => index);
  expect(isEqualWith(new Set(ids), new Set(ids.reverse()), () => undefined)).toBe(true);
});
