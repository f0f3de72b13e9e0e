import { expect, test } from 'vitest';
import { min } from './min.js';

test('skips what cannot be compared', () => {
  expect(min([NaN, 2, null, Symbol('a'), 1])).toBe(1);
});

test('reads any list, and gives undefined for none', () => {
  expect([min('cab'), min(new Int8Array([1, -1])), min(undefined)]).toEqual(['a', -1, undefined]);
});
