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

test('refuses to flatten a result that holds itself all the way', () => {
  const loop: unknown[] = [];
  loop.push(loop);
  expect(() => flatMapDepth([loop], null, Infinity)).toThrow(/circular/);
});
