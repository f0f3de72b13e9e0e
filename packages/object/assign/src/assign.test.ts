import { expect, test } from 'vitest';
import { assign } from './assign.js';

test('copies own string keys, and the last source wins', () => {
  const source = Object.assign(Object.create({ inherited: 1 }), { a: 2, [Symbol('id')]: 3 });
  expect(assign({ a: 1, b: 1 }, source, null, { b: undefined })).toStrictEqual({ a: 2, b: undefined });
});

test('calls a setter only for a change', () => {
  const seen: number[] = [];
  const target = {
    get a() {
      return NaN;
    },
    set a(value) {
      seen.push(value);
    },
  };
  assign(target, { a: NaN }, { a: 2 });
  expect(seen).toEqual([2]);
});

test('keeps __proto__ as an own key', () => {
  expect(Object.entries(assign({}, JSON.parse('{"__proto__":{"a":1}}')))).toEqual([['__proto__', { a: 1 }]]);
});

test('leaves a frozen target as it is', () => {
  expect(assign(Object.freeze({ a: 1 }), { a: 2 })).toEqual({ a: 1 });
});

test('works as the callback of reduce', () => {
  expect([{ a: 1 }, { b: 2 }].reduce(assign, {})).toEqual({ a: 1, b: 2 });
});
