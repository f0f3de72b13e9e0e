import { expect, test } from 'vitest';
import { before } from './before.js';

test.each([
  [3, [1, 2, 2]],
  ['2', [1, 1, 1]],
  [1, [undefined, undefined, undefined]],
  [NaN, [undefined, undefined, undefined]],
])('with a count of %s gives %j', (count, expected) => {
  expect([1, 2, 3].map(before(count as number, (n: number) => n))).toEqual(expected);
});

test('counts calls from inside a run', () => {
  const made: () => unknown = before(3, () => [made()]);
  expect(made()).toEqual([[undefined]]);
});

test('rejects what is not a function', () => {
  expect(() => before(2, 1 as any)).toThrow(new TypeError('Expected a function'));
});
