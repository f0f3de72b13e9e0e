import { expect, test } from 'vitest';
import { uniq } from './uniq.js';

test('keeps first appearances, in order', () => {
  expect(uniq([3, 1, 3, '3', 1])).toStrictEqual([3, 1, '3']);
  expect(uniq([{}, {}])).toStrictEqual([{}, {}]);
  expect(uniq([1n, 1n, 1])).toStrictEqual([1n, 1]);
});

test('compares as a Set does, in short lists and long ones', () => {
  expect(uniq([-0, 0, NaN, NaN, , undefined])).toStrictEqual([0, NaN, undefined]);
  expect(uniq(Array(20).fill([-0, NaN]).flat())).toStrictEqual([0, NaN]);
});

test('reads array-likes, and takes anything else as empty', () => {
  expect(uniq('moon')).toStrictEqual(['m', 'o', 'n']);
  expect(uniq(null)).toStrictEqual([]);
});
