import { expect, test } from 'vitest';
import { uncurry } from './uncurry.js';

const add = (x: number) => (y: number) => x + y;

test('takes all the arguments in one call', () => {
  expect(uncurry(add)(1, 2)).toBe(3);
});

test('gives the next function for too few', () => {
  expect([uncurry(add)(1)(5), uncurry(add)()]).toEqual([6, add]);
});

test('names the argument that is one too many', () => {
  expect(() => (uncurry(add) as any)(1, 2, 3)).toThrow(
    new TypeError('Expected a function to take argument 3'),
  );
});

test('rejects what is not a function', () => {
  expect(() => uncurry(1 as any)).toThrow(new TypeError('Expected a function'));
});
