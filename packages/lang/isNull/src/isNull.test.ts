import { expect, test } from 'vitest';
import { isNull } from './isNull.js';

test('accepts null alone', () => {
  expect([null, undefined, 0, 'null', {}].filter(isNull)).toEqual([null]);
});
