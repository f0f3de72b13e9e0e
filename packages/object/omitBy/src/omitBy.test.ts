import { expect, test } from 'vitest';
import { omitBy } from './omitBy.js';

test('drops what passes a test of the value and key', () => {
  expect(omitBy({ a: 1, b: 2, c: 3 }, (value, key) => value === 1 || key === 'c')).toEqual({ b: 2 });
});

test('takes a shorthand, or drops truthy values', () => {
  expect(omitBy({ a: { on: true }, b: { on: false } }, { on: true })).toEqual({ b: { on: false } });
  expect(omitBy({ a: 0, b: 1 })).toEqual({ a: 0 });
});

test('keeps risky names as own data', () => {
  expect(omitBy({ prototype: true }, (value) => value === null)).toEqual({ prototype: true });
});
