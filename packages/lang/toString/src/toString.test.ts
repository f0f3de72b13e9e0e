import { expect, test } from 'vitest';
import { toString } from './toString.js';

test('converts primitives', () => {
  expect([null, undefined, 'a', -0, 0n, false].map(toString)).toEqual(['', '', 'a', '-0', '0', 'false']);
});

test('joins an array of any depth, and refuses a circular one', () => {
  const innermost = [1];
  let nested = innermost;
  for (let depth = 0; depth < 100_000; depth++) nested = [nested];
  expect(toString([nested, 2])).toBe('1,2');
  innermost.push(nested);
  expect(() => toString(nested)).toThrow(/circular/);
});
