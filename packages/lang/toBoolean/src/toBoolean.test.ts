import { expect, test } from 'vitest';
import { toBoolean } from './toBoolean.js';

test.each([[1], ['true'], ['TRUE'], ['1'], ['no'], ['00'], ['falsey'], [2n], [[]], [{}], [Object(true)]])(
  '%o is true',
  (value) => {
    expect(toBoolean(value)).toBe(true);
  },
);

test.each([0, '', ' ', 'false', 'FaLsE', ' false\n', '0', 0n, NaN, null, undefined, false])(
  '%o is false',
  (value) => {
    expect(toBoolean(value)).toBe(false);
  },
);

test('looks inside boxes', () => {
  expect([false, 0, 'False'].map(Object).map(toBoolean)).toEqual([false, false, false]);
});
