import { expect, test } from 'vitest';
import { isArrayLike } from './isArrayLike.js';

test('accepts whatever has a whole length', () => {
  expect(['', [], new Uint8Array(1), { length: 0 }].map(isArrayLike)).toEqual([true, true, true, true]);
});

test('refuses functions and bad lengths', () => {
  expect([() => 1, { length: -1 }, { length: '1' }, {}, null].filter(isArrayLike)).toEqual([]);
});
