import { expect, test } from 'vitest';
import { extend } from './extend.js';

test('copies own and inherited keys into the target', () => {
  const target = { a: 1 };
  expect(extend(target, Object.assign(Object.create({ b: 2 }), { c: 3 }))).toBe(target);
  expect(target).toEqual({ a: 1, b: 2, c: 3 });
});

test('copies the holes of an array as undefined', () => {
  expect(extend({}, [1, , 3])).toStrictEqual({ 0: 1, 1: undefined, 2: 3 });
});
