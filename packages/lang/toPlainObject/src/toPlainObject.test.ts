import { expect, test } from 'vitest';
import { toPlainObject } from './toPlainObject.js';

test('makes inherited keys own', () => {
  expect(toPlainObject(Object.assign(Object.create({ a: 1 }), { b: 2 }))).toStrictEqual({ a: 1, b: 2 });
});

test('gives the indexes of a string, and nothing for other primitives', () => {
  expect(['ab', 1, null].map(toPlainObject)).toEqual([{ 0: 'a', 1: 'b' }, {}, {}]);
});
