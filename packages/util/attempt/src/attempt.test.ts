import { expect, test } from 'vitest';
import { attempt } from './attempt.js';

const throwing = (value: unknown) =>
  attempt(() => {
    throw value;
  });

test('gives the result for the arguments', () => {
  expect(attempt(Math.max, 1, 3)).toBe(3);
});

test('gives a thrown error itself', () => {
  const error = new RangeError('too far');
  expect(throwing(error)).toBe(error);
});

test('makes an error of any other thrown value', () => {
  const messages = ['text', undefined, Symbol('id'), Object.create(null)].map(
    (value) => throwing(value).message,
  );
  expect(messages).toEqual(['text', '', 'Symbol(id)', '[object Object]']);
});

test('gives a TypeError for what is not a function', () => {
  expect(attempt(1 as any)).toBeInstanceOf(TypeError);
});
