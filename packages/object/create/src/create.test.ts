import { expect, test } from 'vitest';
import { create } from './create.js';

test('sets the prototype and assigns own keys', () => {
  const prototype = { a: 1 };
  const result = create(prototype, Object.assign(Object.create({ c: 3 }), { b: 2 }));
  expect(Object.getPrototypeOf(result)).toBe(prototype);
  expect(Object.entries(result)).toEqual([['b', 2]]);
});

test.each([null, undefined, 1])('gives an ordinary object for the prototype %s', (prototype) => {
  expect(Object.getPrototypeOf(create(prototype))).toBe(Object.prototype);
});
