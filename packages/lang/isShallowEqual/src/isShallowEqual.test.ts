import { expect, test } from 'vitest';
import { isShallowEqual } from './isShallowEqual.js';

class Point {
  x = 1;
}
const shared = {};
const bare = (fields) => Object.assign(Object.create(null), fields);

test.each([
  [NaN, NaN],
  [
    { a: NaN, b: shared },
    { b: shared, a: NaN },
  ],
  [
    [1, shared],
    [1, shared],
  ],
  [
    [, 1],
    [undefined, 1],
  ],
  [new Set([1, shared]), new Set([shared, 1])],
  [
    new Map([
      [1, shared],
      [2, 0],
    ]),
    new Map([
      [2, 0],
      [1, shared],
    ]),
  ],
  [new Point(), new Point()],
  [bare({ a: 1 }), { a: 1 }],
])('%o equals %o', (a, b) => {
  expect([isShallowEqual(a, b), isShallowEqual(b, a)]).toEqual([true, true]);
});

test.each([
  [0, -0],
  [null, {}],
  [{ a: 0 }, { a: -0 }],
  [{ a: {} }, { a: {} }],
  [{ a: undefined }, { b: undefined }],
  [{ a: undefined }, {}],
  [{ a: 1 }, Object.defineProperty({ b: 1 }, 'a', { value: 1 })],
  [[1], [1, 2]],
  [[[]], [[]]],
  [[1], { 0: 1 }],
  [new Set([1]), new Set([2])],
  [new Set([1]), new Set([1, 2])],
  [new Set(), new Map()],
  [new Map([[1, {}]]), new Map([[1, {}]])],
  [new Map([[1, undefined]]), new Map([[2, undefined]])],
  [new Date(1), new Date(2)],
  [/a/, /b/],
  [new Point(), { x: 1 }],
])('%o differs from %o', (a, b) => {
  expect([isShallowEqual(a, b), isShallowEqual(b, a)]).toEqual([false, false]);
});
