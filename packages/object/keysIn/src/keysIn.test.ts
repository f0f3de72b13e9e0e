import { expect, test } from 'vitest';
import { keysIn } from './keysIn.js';

test('lists own keys, then inherited ones, each once', () => {
  expect(keysIn(Object.assign(Object.create({ a: 0, b: 0 }), { b: 1 }))).toEqual(['b', 'a']);
});

test('leaves out an inherited constructor, and gives nothing for null', () => {
  expect(keysIn(Object.create({ constructor: Object }))).toEqual([]);
  expect(keysIn(null)).toEqual([]);
});
