import { expect, test } from 'vitest';
import { concat } from './concat.js';

test('spreads arrays one level', () => {
  expect(concat([1], 2, [[3]])).toStrictEqual([1, 2, [3]]);
  expect(concat(null, 'ab')).toStrictEqual([null, 'ab']);
  expect(concat()).toStrictEqual([]);
});

test('returns a new array', () => {
  const list = [1];
  concat(list).push(2);
  expect(list).toStrictEqual([1]);
});

const long = Array.from({ length: 200 }, (_, index) => index);

test.each([
  ['an item', 'a', ['a']],
  ['a number', 0.5, [0.5]],
  ['a nested list', [[1]], [[1]]],
  ['a hole', Array(1), [undefined]],
  ['an array marked as whole', Object.assign([1], { [Symbol.isConcatSpreadable]: false }), [1]],
  ['an object marked to spread', { 0: 1, length: 1, [Symbol.isConcatSpreadable]: true }, [1]],
  [
    'arguments',
    (function () {
      return arguments;
    })(1, 2),
    [1, 2],
  ],
  ['an instance of a subclass', class extends Array {}.of(1), [1]],
])('adds %s to a long list as to a short one', (_, part, items) => {
  expect(concat([0], part)).toStrictEqual([0, ...items]);
  expect(concat(long, part)).toStrictEqual([...long, ...items]);
});

test('gives a plain array for a long list of a subclass', () => {
  expect(concat(class extends Array {}.from(long))).toStrictEqual(long);
});

test('joins 100,000 long lists', () => {
  expect(concat(...Array(100_000).fill(long.slice(0, 32)))).toHaveLength(3_200_000);
});
