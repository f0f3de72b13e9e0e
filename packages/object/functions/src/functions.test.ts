import { expect, test } from 'vitest';
import { functions } from './functions.js';

test('lists own functions of every kind', () => {
  const own = { a: 1, plain() {}, Class: class {}, async *stream() {} };
  expect(functions(Object.setPrototypeOf(own, { inherited() {} }))).toEqual(['plain', 'Class', 'stream']);
  expect(functions(null)).toEqual([]);
});
