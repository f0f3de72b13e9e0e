import { expect, test } from 'vitest';
import { escape } from './escape.js';

test('escapes the five special characters', () => {
  expect(escape(`a&<>"'z`)).toBe('a&amp;&lt;&gt;&quot;&#39;z');
});

test('escapes an entity again', () => {
  expect(escape('&lt;')).toBe('&amp;lt;');
});

test('leaves other characters', () => {
  expect(escape('`/=é')).toBe('`/=é');
});

test('converts other values to text first', () => {
  expect([null, 0, ['<', '>']].map(escape)).toEqual(['', '0', '&lt;,&gt;']);
});
