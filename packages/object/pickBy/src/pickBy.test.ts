import { expect, test } from 'vitest';
import { pickBy } from './pickBy.js';

test('tests own and inherited keys, then symbols, with the value and key alone', () => {
  const id = Symbol('id');
  const calls: unknown[] = [];
  const object = Object.assign(Object.create({ b: 2 }), { 'a.b': 1, [id]: 3 });
  expect(pickBy(object, (...args) => calls.push(args) !== 2)).toEqual({ 'a.b': 1, [id]: 3 });
  expect(calls).toEqual([
    [1, 'a.b'],
    [2, 'b'],
    [3, id],
  ]);
});

test('takes a shorthand, or keeps truthy values', () => {
  expect(pickBy({ a: { on: true }, b: { on: false } }, 'on')).toEqual({ a: { on: true } });
  expect(pickBy({ a: 0, b: 1 })).toEqual({ b: 1 });
  expect(pickBy(null)).toEqual({});
});

test('keeps risky names as own data', () => {
  const text = '{"constructor":1,"prototype":2,"__proto__":{}}';
  expect(JSON.stringify(pickBy(JSON.parse(text)))).toBe(text);
});

test('passes over the symbols of an array', () => {
  expect(pickBy(Object.assign([1], { a: 2, [Symbol('id')]: 3 }))).toEqual({ 0: 1, a: 2 });
});
