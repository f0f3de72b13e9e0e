import { expect, test } from 'vitest';
import { isLength } from './isLength.js';

test('accepts whole numbers from 0 to the largest safe one', () => {
  expect([-0, 2 ** 53 - 1, 2 ** 53, -1, 0.5, '1', 1n].filter(isLength)).toEqual([-0, 9007199254740991]);
});
