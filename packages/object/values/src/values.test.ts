import { expect, test } from 'vitest';
import { values } from './values.js';

test('lists own values only', () => {
  expect(values(Object.assign(Object.create({ b: 2 }), { a: 1 }))).toEqual([1]);
});

test('treats an object with a length as an object, and fills holes', () => {
  expect([{ length: 2 }, [, 1], 'ab', null].map(values)).toStrictEqual([[2], [undefined, 1], ['a', 'b'], []]);
});
