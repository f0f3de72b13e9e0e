import { expect, test } from 'vitest';
import { timeOf } from './timeOf.js';

test('gives the time of a date', () => {
  expect([timeOf(new Date(5)), timeOf(new Date(NaN))]).toEqual([5, NaN]);
});

test('uses a conversion that the date has of its own', () => {
  expect(timeOf(Object.assign(new Date(5), { valueOf: () => '6' }))).toBe(6);
  expect(timeOf(Object.defineProperty(new Date(5), Symbol.toPrimitive, { value: () => 7 }))).toBe(7);
});
