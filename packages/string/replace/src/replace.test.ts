import { expect, test } from 'vitest';
import { replace } from './replace.js';

test('replaces a text once, and a global pattern everywhere', () => {
  expect(replace('a.b.c', '.', '/')).toBe('a/b.c');
  expect(replace('a.b.c', /\./g, '/')).toBe('a/b/c');
});

test('offers groups to the replacement', () => {
  expect(replace('k=v', /(.)=(.)/, '$2=$1')).toBe('v=k');
  expect(replace('k=v', /=(.)/, (_, value, index) => value + index)).toBe('kv1');
});

test('tells a missing replacement from an undefined one', () => {
  expect(replace('abc', 'b')).toBe('abc');
  expect(replace('abc', 'b', undefined)).toBe('aundefinedc');
});

test('takes a missing text as empty', () => {
  expect(replace(null, /^/, 'x')).toBe('x');
});
