import { expect, test } from 'vitest';
import { escapeRegExp } from './escapeRegExp.js';

test('makes each syntax character match itself', () => {
  const syntax = '^$.*+?()[]{}|\\';
  expect(escapeRegExp(syntax)).toBe(String.raw`\^\$\.\*\+\?\(\)\[\]\{\}\|\\`);
  expect(new RegExp(`^${escapeRegExp(syntax)}$`, 'u').test(syntax)).toBe(true);
});

test('leaves other characters', () => {
  expect(escapeRegExp('a-b/c, é')).toBe('a-b/c, é');
  expect(escapeRegExp(null)).toBe('');
});
