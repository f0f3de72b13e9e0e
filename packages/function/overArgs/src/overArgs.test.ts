import { expect, test } from 'vitest';
import { overArgs } from './overArgs.js';

const list = (...args: unknown[]) => args;

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('converts by position, with functions and shorthands', () => {
  const made = overArgs(list, String, ['id', null], [['id', 2]]);
  expect(made(1, { id: 2 }, 3, { id: 2 }, 5)).toEqual(['1', 2, 3, true, 5]);
});

test('adds no arguments', () => {
  expect(overArgs(list, String, String)(1)).toEqual(['1']);
});

test('gives this to the transforms and the function', () => {
  expect(overArgs(report, report).call('self', 1)).toEqual(['self', ['self', 1]]);
});
