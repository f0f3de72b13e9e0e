import { expect, test } from 'vitest';
import { toPath } from './toPath.js';

test.each([
  ['a.b[1].c', ['a', 'b', '1', 'c']],
  ['a[0].b.c', ['a', '0', 'b', 'c']],
  ['a[-1.5]', ['a', '-1.5']],
  ['a["b.c"][\'d]\']', ['a', 'b.c', 'd]']],
  ['a["say \\"hi\\""]', ['a', 'say "hi"']],
  ['.a..b.', ['', 'a', '', 'b', '']],
  ['a[]', ['a', '']],
  ['', []],
  [null, []],
  [
    [1, -0, 'a.b'],
    ['1', '-0', 'a.b'],
  ],
])('splits %j', (path, keys) => {
  expect(toPath(path)).toEqual(keys);
});

test('keeps a symbol', () => {
  expect(toPath(Symbol.iterator)).toEqual([Symbol.iterator]);
});

test('returns a list that the caller may change', () => {
  toPath('a.b').pop();
  expect(toPath('a.b')).toEqual(['a', 'b']);
});

test('gives a list of its own each time', () => {
  toPath('a.b').push('c');
  expect(toPath('a.b')).toEqual(['a', 'b']);
});
