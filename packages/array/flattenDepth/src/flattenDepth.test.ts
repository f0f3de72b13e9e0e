import { expect, test } from 'vitest';
import { flattenDepth } from './flattenDepth.js';

test('takes out as many levels as asked, one by default', () => {
  expect(flattenDepth([1, [2, [3, [4]]]])).toStrictEqual([1, 2, [3, [4]]]);
  expect(flattenDepth([1, [2, [3, [4]]]], 2.9)).toStrictEqual([1, 2, 3, [4]]);
  expect(flattenDepth([1, [2]], -1)).toStrictEqual([1, [2]]);
  expect(flattenDepth(null, 2)).toStrictEqual([]);
});

test('unrolls a circular array to a set depth, but not endlessly', () => {
  const loop: unknown[] = [1];
  loop.push(loop);
  expect(flattenDepth(loop, 2)).toStrictEqual([1, 1, 1, loop]);
  expect(() => flattenDepth(loop, Infinity)).toThrow(/circular/);
});
