import { expect, test } from 'vitest';
import { flow } from './flow.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('gives the first function all arguments, and each the same this', () => {
  expect(flow(report, report).call('self', 1, 2)).toEqual(['self', ['self', 1, 2]]);
});

test('takes functions one by one or in lists, in order', () => {
  expect(flow((s) => `${s}a`, [(s) => `${s}b`, (s) => `${s}c`])('>')).toBe('>abc');
});

test('with no functions gives the first argument', () => {
  expect(flow()(1, 2)).toBe(1);
});

test('rejects what is not a function', () => {
  expect(() => flow(String, null as any)).toThrow(new TypeError('Expected a function'));
  expect(() => flow([[String]] as any)).toThrow(new TypeError('Expected a function'));
});

test.each([1, 2, 3, 4])('runs each of %i steps once, on the same this', (count) => {
  let expected: unknown[] = ['self', 1, 2];
  for (let step = 1; step < count; step++) expected = ['self', expected];
  expect(flow(Array.from({ length: count }, () => report)).call('self', 1, 2)).toEqual(expected);
});
