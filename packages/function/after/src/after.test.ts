import { expect, test } from 'vitest';
import { after } from './after.js';

test.each([
  [2, [undefined, 2, 3]],
  ['3', [undefined, undefined, 3]],
  [0, [1, 2, 3]],
  [NaN, [1, 2, 3]],
])('with a count of %s gives %j', (count, expected) => {
  expect([1, 2, 3].map(after(count as number, (n: number) => n))).toEqual(expected);
});

test('passes on this', () => {
  expect(
    after(1, function (this: unknown) {
      return this;
    }).call('self'),
  ).toBe('self');
});

test('rejects what is not a function', () => {
  expect(() => after(2, 1 as any)).toThrow(new TypeError('Expected a function'));
});
