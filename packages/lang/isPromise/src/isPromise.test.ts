import { expect, test } from 'vitest';
import { runInNewContext } from 'node:vm';
import { isPromise } from './isPromise.js';

test('accepts promises of any realm, and other thenables', () => {
  const thenables = runInNewContext(
    '[Promise.resolve(), { then() {} }, Object.assign(() => {}, { then() {} })]',
  );
  expect([Promise.resolve(), ...thenables].map(isPromise)).toEqual([true, true, true, true]);
});

test('refuses all else', () => {
  expect(
    [null, undefined, 0, 'then', JSON.parse('{ "then": 1 }'), async () => {}, Promise].filter(isPromise),
  ).toEqual([]);
});
