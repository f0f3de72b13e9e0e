import { expect, test } from 'vitest';
import { forEachRight } from './forEachRight.js';

test.each([[[1, false, null, 0]], [{ a: 1, b: false, c: null, d: 0 }]])(
  'goes backward to a false, and returns %j',
  (collection) => {
    const seen = [];
    expect(forEachRight(collection, (value) => (seen.push(value), value))).toBe(collection);
    expect(seen).toEqual([0, null, false]);
  },
);

test('lets the callback remove the current item', () => {
  const dropEven = (value, index, list) => void (value % 2 === 0 && list.splice(index, 1));
  expect(forEachRight([1, 2, 4, 5], dropEven)).toEqual([1, 5]);
});
