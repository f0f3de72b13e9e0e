import { expect, test } from 'vitest';
import { method } from './method.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('calls the method on its owner, with the preset arguments alone', () => {
  const owner = { report };
  expect([{ owner }].map(method('owner.report', 1))).toEqual([[owner, 1]]);
});

test('gives undefined for a missing method or object', () => {
  expect([{}, null].map(method(['a', 'b']))).toEqual([undefined, undefined]);
});
