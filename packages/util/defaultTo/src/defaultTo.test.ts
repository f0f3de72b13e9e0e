import { expect, test } from 'vitest';
import { defaultTo } from './defaultTo.js';

test('replaces null, undefined and NaN, and no other falsy value', () => {
  expect([null, undefined, NaN, 0, '', false, 0n].map((value) => defaultTo(value, 'x'))).toEqual([
    'x',
    'x',
    'x',
    0,
    '',
    false,
    0n,
  ]);
});
