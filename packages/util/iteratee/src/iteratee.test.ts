import { expect, test } from 'vitest';
import { iteratee } from './iteratee.js';

const row = { a: { b: [1, 2] } };

test.each([
  [undefined, row],
  [null, row],
  ['a.b[1]', 2],
  [['a.b', [2]], true],
  [{ a: { b: [3] } }, false],
])('resolves %j', (shorthand, expected) => {
  expect(iteratee(shorthand)(row)).toBe(expected);
});

test('returns a function as it is', () => {
  expect(iteratee(Math.abs)).toBe(Math.abs);
});

test('ignores later changes to a pair or a pattern', () => {
  const expected = { b: [1] };
  const tests = [iteratee(['a', expected]), iteratee({ a: expected })];
  expected.b.push(3);
  expect(tests.map((passes) => passes(row))).toEqual([true, true]);
});
