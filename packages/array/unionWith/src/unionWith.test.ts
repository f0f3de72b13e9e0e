import { expect, test } from 'vitest';
import { unionWith } from './unionWith.js';

test('drops what matches an earlier item', () => {
  expect(unionWith(['a'], ['ab', 'b'], (item, kept) => item.startsWith(kept))).toStrictEqual(['a', 'b']);
});

test('is union without a comparator', () => {
  expect(unionWith([1], [1, 2])).toStrictEqual([1, 2]);
});
