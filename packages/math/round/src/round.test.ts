import { expect, test } from 'vitest';
import { round } from './round.js';

test('rounds halves up, as they are written', () => {
  expect([round(2.5), round(1.255, 2), round(-1.255, 2), round(1250, -2), round('1.26', '1')]).toEqual([
    3, 1.26, -1.25, 1300, 1.3,
  ]);
});

test('keeps the sign of zero, NaN and the infinities', () => {
  expect([round(-0, 20), round(-0.001, 1), round(NaN, 2), round(-Infinity, 2)]).toEqual([
    -0,
    -0,
    NaN,
    -Infinity,
  ]);
});

test('gives a number at any precision', () => {
  expect([round(1e300, 20), round(1e17, Infinity), round(5, -Infinity)]).toEqual([1e300, 1e17, 0]);
});
