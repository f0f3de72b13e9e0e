import { expect, test } from 'vitest';
import { filterBy } from './filterBy.js';

const passing = (values, operand, operator?) =>
  filterBy(
    values.map((n) => ({ at: { n } })),
    'at.n',
    operand,
    operator,
  ).map((row) => row.at.n);

test.each([
  [undefined, [2]],
  ['eq', [2]],
  ['ne', [1, 3, undefined]],
  ['gt', [3]],
  ['gte', [2, 3]],
  ['lt', [1]],
  ['lte', [1, 2]],
])('compares with the operator %s', (operator, expected) => {
  expect(passing([1, 2, 3, undefined], 2, operator)).toEqual(expected);
});

test('tests equality by content, with no conversion', () => {
  expect(passing([new Date(1), new Date(2), 1], new Date(1))).toEqual([new Date(1)]);
  expect(passing(['1', 1, 1n], 1)).toEqual([1]);
  expect(passing([NaN, 0], NaN)).toEqual([NaN]);
});

test('orders two strings as text, and other pairs as numbers', () => {
  expect(passing(['10', 10], '9', 'gt')).toEqual([10]);
  expect(passing([new Date(1), new Date(3)], new Date(2), 'lt')).toEqual([new Date(1)]);
  expect(passing([2n ** 64n, 2n ** 64n + 1n], 2n ** 64n, 'gt')).toEqual([2n ** 64n + 1n]);
});

test.each([
  ['>', '">"'],
  ['constructor', '"constructor"'],
  [null, 'a value of type object'],
])('refuses the operator %s, even with no items', (operator, named) => {
  expect(() => filterBy([], 'n', 1, operator)).toThrow(
    new TypeError(`Expected the operator eq, ne, gt, gte, lt or lte, but got ${named}`),
  );
});
