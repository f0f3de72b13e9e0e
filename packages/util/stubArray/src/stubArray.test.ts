import { expect, test } from 'vitest';
import { stubArray } from './stubArray.js';

test('gives an empty array that no other call shares', () => {
  stubArray().push(1);
  expect(stubArray()).toEqual([]);
});
