import { expect, test } from 'vitest';
import { compact } from './compact.js';

test('drops every falsy value and nothing else', () => {
  expect(compact([0, -0, 0n, NaN, '', null, undefined, false, , '0', []])).toStrictEqual(['0', []]);
});

test('takes a missing list as empty', () => {
  expect(compact(null)).toStrictEqual([]);
});
