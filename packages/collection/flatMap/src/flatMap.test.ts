import { expect, test } from 'vitest';
import { flatMap } from './flatMap.js';

test('spreads one level, and leaves strings whole', () => {
  expect(flatMap({ a: [1, [2]], b: 'cd' })).toEqual([1, [2], 'cd']);
});

test('spreads a result too long to pass as arguments', () => {
  expect(flatMap([500_000], (length) => new Array(length).fill(0))).toHaveLength(500_000);
});
