import { expect, test } from 'vitest';
import { set } from './set.js';

test('creates arrays before indexes and objects before other keys', () => {
  expect(set({}, 'a[1].b.01.-1', 1)).toEqual({ a: [, { b: { '01': { '-1': 1 } } }] });
});

test('keeps objects on the way and replaces primitives', () => {
  expect(set({ a: { keep: 1, b: 'text' } }, 'a.b.c', 2)).toEqual({ a: { keep: 1, b: { c: 2 } } });
});

test('prefers a key that is the whole path', () => {
  expect(set({ 'a.b': 1 }, 'a.b', 2)).toEqual({ 'a.b': 2 });
});

test('returns a primitive or a frozen object as it is', () => {
  expect([null, 1, Object.freeze({})].map((target) => set(target, 'a.b.c', 1))).toEqual([null, 1, {}]);
});

test('writes risky names where they are data', () => {
  expect(Object.entries(set({}, 'constructor', 1))).toEqual([['constructor', 1]]);
  expect(set({}, 'prototype.a', 1)).toEqual({ prototype: { a: 1 } });
  expect(JSON.stringify(set(JSON.parse('{"__proto__":{}}'), '__proto__.a', 1))).toBe('{"__proto__":{"a":1}}');
});

test.each(['__proto__', '__proto__.a', 'constructor.a', 'constructor.prototype.a'])('refuses %s', (path) => {
  expect(set({}, path, {})).toStrictEqual({});
});

test('shadows an inherited method', () => {
  expect(Object.entries(set({}, 'toString.x', 1))).toEqual([['toString', { x: 1 }]]);
  expect(Object.keys(Object.prototype.toString)).toEqual([]);
});
