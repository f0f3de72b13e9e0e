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

test.each([
  [0, []],
  [1, ['a']],
  [2, ['a', 'b']],
  [3, ['a', 'b', 'c']],
  [4, ['a', 'b', 'c']],
])('passes on at most %d arguments, with `this` or `new`', (count, given) => {
  function Echo(...args) {
    return { self: new.target ?? this, given: args };
  }
  const Capped = ary(Echo, count);
  expect(Capped.call('self', ...'abc')).toEqual({ self: 'self', given });
  expect(new Capped(...'abc')).toEqual({ self: Echo, given });
});
