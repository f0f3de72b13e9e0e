import { expect, test } from 'vitest';
import { isIndexPart, toKeys } from './parts.js';
import { parsePath } from './parse.js';

test('an index is a whole number, or its shortest text', () => {
  expect([0, -0, Object(-0), 7, '7', [7]].filter((part) => !isIndexPart(part))).toEqual([]);
  expect(
    [-1, 1.5, '07', '-0', '1e3', '', null, 2 ** 53, Symbol('0'), { valueOf: () => 2 }].filter(isIndexPart),
  ).toEqual([]);
});

test('every spelling gives the same keys', () => {
  const spellings = ['a[0]', ['a', 0], [['a'], Object('0')], { toString: () => 'a.0' }];
  for (const path of spellings) expect(toKeys(path)).toEqual(['a', '0']);
});

test('a quoted key of a million characters parses', () => {
  const key = 'x'.repeat(1_000_000);
  expect(parsePath(`a["${key}"]`)).toEqual(['a', key]);
});
