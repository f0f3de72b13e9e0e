import { expect, test } from 'vitest';
import { sumBy } from './sumBy.js';

test('takes a function, which gets the item alone, or a shorthand', () => {
  expect(sumBy([5, 6], (...args) => args.length)).toBe(2);
  expect(sumBy([{ a: { b: 1 } }, { a: { b: 2 } }], 'a.b')).toBe(3);
  expect(sumBy([{ a: 1 }, { a: 2 }, { a: 1 }], { a: 1 })).toBe(2);
});

test('gives 0 for an empty or missing list', () => {
  expect([sumBy([]), sumBy(null), sumBy('')]).toEqual([0, 0, 0]);
});

test('skips undefined, and has no total if that is all there is', () => {
  expect(sumBy([undefined, 1, undefined, 2])).toBe(3);
  expect(sumBy([1, undefined, 2])).toBe(3);
  expect(sumBy([undefined])).toBe(undefined);
});

test('joins values as + does', () => {
  expect([sumBy([1, 2, '3']), sumBy([1, NaN]), sumBy([-0]), sumBy([[1], [2]])]).toEqual([
    '33',
    NaN,
    -0,
    '12',
  ]);
  expect(sumBy([1, { [Symbol.toPrimitive]: (hint) => hint }])).toBe('1default');
});

test('gives NaN for a symbol', () => {
  expect(sumBy([1, Symbol('a')])).toBe(NaN);
});
