import { expect, test } from 'vitest';
import { applyIfNotNil } from './applyIfNotNil.js';

test('applies the function to all but null and undefined', () => {
  expect([0, '', false, null, undefined].map((value) => applyIfNotNil(value, Array.of))).toEqual([
    [0],
    [''],
    [false],
    null,
    undefined,
  ]);
});

test('refuses a step that is no function, even if it would not run', () => {
  expect(() => applyIfNotNil(null, undefined)).toThrow('Expected a function');
});
