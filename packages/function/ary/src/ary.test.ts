import { expect, test } from 'vitest';
import { ary } from './ary.js';

const list = (...args: unknown[]) => args;

test.each([
  [2, [1, 2]],
  [5, [1, 2, 3]],
  [-1, []],
  ['1.9', [1]],
])('with a count of %j passes %j', (count, expected) => {
  expect(ary(list, count as number)(1, 2, 3)).toEqual(expected);
});

test('goes by the length of the function, also when used with map', () => {
  const pair = (a: unknown, ...others: unknown[]) => [a, ...others];
  expect([ary(pair)(1, 2), [pair].map(ary)[0](1, 2)]).toEqual([[1], [1]]);
});

test('rejects what is not a function', () => {
  expect(() => ary(null as any)).toThrow(new TypeError('Expected a function'));
});
