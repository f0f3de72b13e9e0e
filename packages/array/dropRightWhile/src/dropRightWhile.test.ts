import { expect, test } from 'vitest';
import { dropRightWhile } from './dropRightWhile.js';

test('keeps everything up to the last failure', () => {
  expect(dropRightWhile([1, 0, 2, 3])).toStrictEqual([1, 0]);
  expect(dropRightWhile([{}, { ok: true }], 'ok')).toStrictEqual([{}]);
});

test('gives nothing if all pass or there is no list', () => {
  expect(dropRightWhile([1, 2])).toStrictEqual([]);
  expect(dropRightWhile(null)).toStrictEqual([]);
});
