import { expect, test } from 'vitest';
import { applyIf } from './applyIf.js';

const halve = (n) => n / 2;

test('applies the function only to a value that passes', () => {
  expect([8, 7].map((n) => applyIf(n, halve, (value) => value % 2 === 0))).toEqual([4, 7]);
});

test('takes a shorthand, and tests for a truthy value with none', () => {
  expect(applyIf({ role: 'admin' }, () => 'all', { role: 'admin' })).toBe('all');
  expect([applyIf(8, halve), applyIf('', halve)]).toEqual([4, '']);
});

test('refuses a step that is no function, even if it would not run', () => {
  expect(() => applyIf(0, 'halve')).toThrow('Expected a function');
});
