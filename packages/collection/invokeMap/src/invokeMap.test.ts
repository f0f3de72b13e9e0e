import { expect, test } from 'vitest';
import { invokeMap } from './invokeMap.js';

test('calls a method at a path, with its owner as this', () => {
  expect(invokeMap({ a: { tags: ['x', 'y'] }, b: {} }, 'tags.join', '+')).toEqual(['x+y', undefined]);
});

test('calls a function with each value as this', () => {
  function add(this: number, first, second) {
    return this + first + second;
  }
  expect(invokeMap([1, 2], add, 10, 100)).toEqual([111, 112]);
});

test('names a property that is not a function', () => {
  expect(() => invokeMap(['a'], 'length')).toThrow('Cannot invoke "length"');
});
