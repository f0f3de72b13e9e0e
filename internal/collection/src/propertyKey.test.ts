import { expect, test } from 'vitest';
import { toInvertedKey, toPropertyKey } from './index.js';

test('toPropertyKey converts objects as the engine does', () => {
  const mark = Symbol('mark');
  const both = { valueOf: () => 1, toString: () => 'text' };
  expect([both, ['__proto__'], Object(mark), 1].map(toPropertyKey)).toEqual(['text', '__proto__', mark, 1]);
});

test('toInvertedKey names an object with no toString by its class', () => {
  expect([{ toString: 1 }, [1], null].map(toInvertedKey)).toEqual(['[object Object]', '1', null]);
});
