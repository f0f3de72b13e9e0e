import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isFunction } from './isFunction.js';

test('accepts every kind of function', () => {
  const kinds = [
    () => 1,
    async () => 1,
    function* () {},
    async function* () {},
    class {},
    runInNewContext('Map'),
  ];
  expect(kinds.filter(isFunction)).toEqual(kinds);
});

test('refuses what cannot be called', () => {
  expect([Object.create(Function.prototype), /a/, null, 'f'].filter(isFunction)).toEqual([]);
});
