import { expect, test } from 'vitest';
import { extendWith } from './extendWith.js';

test('asks for own and inherited keys, and uses the incoming value for undefined', () => {
  const source = Object.assign(Object.create({ a: 2 }), { b: 3 });
  expect(extendWith({ a: 1 }, source, (current, incoming) => current && current + incoming)).toEqual({
    a: 3,
    b: 3,
  });
});

test('assigns plainly with no customizer', () => {
  expect(extendWith({ a: 1 }, { a: 2 }, { b: 3 })).toEqual({ a: 2, b: 3 });
});
