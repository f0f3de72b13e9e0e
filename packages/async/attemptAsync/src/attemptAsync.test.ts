import { expect, test } from 'vitest';
import { attemptAsync } from './attemptAsync.js';

test('resolves to the result, with the arguments passed on', async () => {
  expect(await attemptAsync(async (a, b) => a + b, 1, 2)).toBe(3);
});

test('resolves to the error of a rejection or a throw', async () => {
  const boom = new RangeError('boom');
  expect(await attemptAsync(() => Promise.reject(boom))).toBe(boom);
  expect(await attemptAsync(JSON.parse, '{')).toBeInstanceOf(SyntaxError);
});

test('makes an error of a reason that is none', async () => {
  expect(await attemptAsync(() => Promise.reject('busy'))).toEqual(new Error('busy'));
  expect(await attemptAsync(() => Promise.reject(Object.create(null)))).toEqual(new Error('[object Object]'));
});
