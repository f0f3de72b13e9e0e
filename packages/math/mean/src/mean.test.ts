import { expect, test } from 'vitest';
import { mean } from './mean.js';

test('divides the total by the length', () => {
  expect([mean([1, 2]), mean([undefined, 2]), mean(new Uint8Array([255, 255]))]).toEqual([1.5, 1, 255]);
});

test('gives NaN for nothing', () => {
  expect([mean([]), mean(null), mean([undefined])]).toEqual([NaN, NaN, NaN]);
});

test('joins strings before dividing, as lodash does', () => {
  expect(mean(['1', '2'])).toBe(6);
});
