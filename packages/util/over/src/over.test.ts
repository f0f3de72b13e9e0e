import { expect, test } from 'vitest';
import { over } from './over.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('lists the results of functions and shorthands', () => {
  expect(over('id', [{ id: 2 }, ['id', 1]], null)({ id: 1 })).toEqual([1, false, true, { id: 1 }]);
  expect(over()(1)).toEqual([]);
});

test('passes on this and every argument', () => {
  expect(over(report).call('self', 1, 2)).toEqual([['self', 1, 2]]);
});
