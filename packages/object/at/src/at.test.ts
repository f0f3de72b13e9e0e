import { expect, test } from 'vitest';
import { at } from './at.js';

test('takes an array as several paths, and an array inside it as one', () => {
  const object = { a: { b: 1 }, b: 2 };
  expect(at(object, ['a', 'b'])).toEqual([{ b: 1 }, 2]);
  expect(at(object, [['a', 'b']], 'a.b')).toEqual([1, 1]);
});

test('gives undefined for each path of null', () => {
  expect(at(null, 'a', 0)).toEqual([undefined, undefined]);
});
