import { expect, test } from 'vitest';
import { setPath } from './setPath.js';

const state = Object.freeze({ list: Object.freeze([Object.freeze({ n: NaN }), { n: 2 }]), other: {} });

test('copies what lies on the path, and shares the rest', () => {
  const next = setPath(state, 'list[0].n', 1);
  expect(next).toEqual({ list: [{ n: 1 }, { n: 2 }], other: {} });
  expect([next.other === state.other, next.list[1] === state.list[1]]).toEqual([true, true]);
});

test('gives the same object if nothing changes', () => {
  expect(setPath(state, ['list', 0, 'n'], NaN)).toBe(state);
  const blank = { a: undefined };
  expect(setPath(blank, 'a', undefined)).toBe(blank);
});

test('counts a new key, and -0 for 0, as a change', () => {
  expect(setPath({}, 'a.b', undefined)).toStrictEqual({ a: { b: undefined } });
  expect(setPath({ a: 0 }, 'a', -0)).toEqual({ a: -0 });
});

test('creates what is missing, also in place of a leaf', () => {
  expect(setPath(null, 'a[0].b', 1)).toStrictEqual({ a: [{ b: 1 }] });
  expect(setPath({ a: 5, at: new Date(0) }, 'at.b', 1)).toStrictEqual({ a: 5, at: { b: 1 } });
});

test('takes a key with a dot, a symbol, and the empty path', () => {
  const symbol = Symbol('s');
  expect(setPath({ 'a.b': 1, [symbol]: 1 }, 'a.b', 2)).toEqual({ 'a.b': 2, [symbol]: 1 });
  expect(setPath({}, symbol, 1)).toEqual({ [symbol]: 1 });
  expect(setPath(state, [], 7)).toBe(7);
});

test('keeps the class of an instance, and runs none of its setters', () => {
  const inner = { n: 1 };
  class Box {
    id = 7;
    set size(size) {
      inner.n = size;
    }
  }
  const box = setPath(new Box(), 'size', 2);
  expect([box instanceof Box, box.id, box.size, inner.n]).toEqual([true, 7, 2, 1]);
});
