import { expect, test } from 'vitest';
import { pick } from './pick.js';

test('takes keys and paths, alone or in lists, and skips what is missing', () => {
  const object = { a: 1, b: [0, { c: 2, d: 3 }], e: undefined, f: { g: 4 } };
  expect(pick(object, 'a', ['b[1].c', 'e', 'x.y'], [['f', 'g']])).toStrictEqual({
    a: 1,
    b: [, { c: 2 }],
    e: undefined,
    f: { g: 4 },
  });
});

test('takes inherited keys, symbols and whole-path keys', () => {
  const id = Symbol('id');
  expect(pick(Object.create({ 'a.b': 1, [id]: 2 }), 'a.b', id)).toEqual({ 'a.b': 1, [id]: 2 });
});

test('gives an empty object for null', () => {
  expect(pick(null, 'a')).toEqual({});
});

test('takes risky names only where they are own data', () => {
  const text = '{"constructor":1,"prototype":2,"__proto__":{"a":3}}';
  const paths = ['constructor', 'prototype', '__proto__.a'];
  expect(JSON.stringify(pick(JSON.parse(text), paths))).toBe(text);
  expect(pick({}, paths, '__proto__', 'constructor.name')).toStrictEqual({});
});

test('does not write to an object that it took whole', () => {
  const child = Object.create({ b: 1 });
  expect(pick({ child }, 'child', 'child.b').child).toBe(child);
  expect(Object.keys(child)).toEqual([]);
});
