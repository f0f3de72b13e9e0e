import { expect, test } from 'vitest';
import { methodOf } from './methodOf.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('calls the method at each path on its owner, with the preset arguments alone', () => {
  const owner = { report };
  expect(['owner.report', 'owner.missing'].map(methodOf({ owner }, 1))).toEqual([[owner, 1], undefined]);
});

test('gives undefined for a missing object', () => {
  expect(methodOf(null)('a')).toBe(undefined);
});
