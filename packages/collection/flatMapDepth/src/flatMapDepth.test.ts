import { expect, test } from 'vitest';
import { flatMapDepth } from './flatMapDepth.js';

test.each([
  [undefined, [[[7]]]],
  [0, [[[[7]]]]],
  ['2', [[7]]],
  [Infinity, [7]],
])('flattens to a depth of %s', (depth, expected) => {
  expect(flatMapDepth([7], (value) => [[[value]]], depth)).toEqual(expected);
});

test('flattens 100,000 levels', () => {
  let nested: unknown = 'core';
  for (let level = 0; level < 100_000; level++) nested = [nested];
  expect(flatMapDepth([nested], null, Infinity)).toEqual(['core']);
});

test('refuses to flatten a result that holds itself all the way', () => {
  const loop: unknown[] = [];
  loop.push(loop);
  expect(() => flatMapDepth([loop], null, Infinity)).toThrow(/circular/);
});
