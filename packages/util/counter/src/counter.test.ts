import { expect, test } from 'vitest';
import { counter } from './counter.js';

test('counts, reports and resets', () => {
  const { count, value, reset } = counter();
  expect([count(), value(), count(2)]).toEqual([1, 1, 3]);
  reset();
  expect(value()).toBe(0);
  reset(7);
  expect(count(-2)).toBe(5);
});

test('starts where it is told, apart from other counters, and adds text as a number', () => {
  const [first, second] = [counter(10), counter('10')];
  expect([first.count(), second.count('5'), first.value()]).toEqual([11, 15, 11]);
});

test('counts in bigints from a bigint', () => {
  const ids = counter(2n ** 64n);
  expect(ids.count()).toBe(18446744073709551617n);
  ids.reset();
  expect([ids.value(), ids.count(2n), ids.count(0.5)]).toEqual([0n, 2n, 2.5]);
});
