import { expect, test } from 'vitest';
import { flowRight } from './flowRight.js';

test('runs from the last function, across lists, which it leaves as they were', () => {
  const steps = Object.freeze([(s: string) => `${s}b`, (s: string, t: string) => `${s}${t}a`]);
  expect(flowRight((s) => `${s}c`, steps)('>', '>')).toBe('>>abc');
});

test('rejects what is not a function', () => {
  expect(() => flowRight(String, null as any)).toThrow(new TypeError('Expected a function'));
  expect(() => flowRight([[String]] as any)).toThrow(new TypeError('Expected a function'));
});
