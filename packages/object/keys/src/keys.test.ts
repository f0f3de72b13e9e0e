import { expect, test } from 'vitest';
import { keys } from './keys.js';

test('lists own enumerable string keys only', () => {
  expect(keys(Object.assign(Object.create({ b: 2 }), { a: 1, [Symbol('s')]: 3 }))).toEqual(['a']);
});

test('lists the indexes of strings and sparse arrays, and nothing for other primitives', () => {
  expect(['ab', [, 1], 7, null].map(keys)).toEqual([['0', '1'], ['0', '1'], [], []]);
});

test('lists risky names that are data', () => {
  expect(keys(JSON.parse('{ "__proto__": 1, "constructor": 2 }'))).toEqual(['__proto__', 'constructor']);
});
