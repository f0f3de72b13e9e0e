import { expect, test } from 'vitest';
import { conformsTo } from './conformsTo.js';

test('needs every test to pass, on own or inherited properties', () => {
  const rules = { a: (a) => a > 0, b: (b) => b > 0 };
  expect(conformsTo(Object.create({ a: 1, b: 1 }), rules)).toBe(true);
  expect(conformsTo({ a: 0, b: 1 }, rules)).toBe(false);
});

test('fails a missing property, but tests one that is undefined', () => {
  const rules = { a: () => true };
  expect([{}, { a: undefined }, null].map((object) => conformsTo(object, rules))).toEqual([
    false,
    true,
    false,
  ]);
});

test('runs the tests from last to first, with the value alone', () => {
  const calls: unknown[][] = [];
  const note = (...args) => calls.push(args);
  conformsTo({ a: 1, b: 2 }, { a: note, b: note });
  expect(calls).toEqual([[2], [1]]);
});

test('passes anything when there are no rules', () => {
  expect([conformsTo(null, {}), conformsTo(1, null)]).toEqual([true, true]);
});
