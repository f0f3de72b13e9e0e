import { expect, test } from 'vitest';
import { nthArg } from './nthArg.js';

test.each([
  [undefined, 'a'],
  [1, 'b'],
  ['1.9', 'b'],
  [1n, 'b'],
  [-1, 'c'],
  [3, undefined],
  [-4, undefined],
])('at %s gives %j', (index, expected) => {
  expect(nthArg(index as number)('a', 'b', 'c')).toBe(expected);
});
