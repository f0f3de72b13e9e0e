import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isArguments } from './isArguments.js';

test('accepts strict and sloppy arguments, from any realm', () => {
  expect(
    isArguments(
      (function () {
        return arguments;
      })(),
    ),
  ).toBe(true);
  expect(isArguments(runInNewContext('(function () { return arguments })(1, 2, 3)'))).toBe(true);
});

test('refuses lookalikes', () => {
  const posers = [{ 0: 1, callee() {}, length: 1 }, { [Symbol.toStringTag]: 'Arguments' }, [1, 2, 3]];
  expect(posers.filter(isArguments)).toEqual([]);
});

test('refuses every other kind of value', () => {
  const values = [{}, 'string', 42, true, null, undefined, new Date(), new Error('a'), /regex/, () => {}];
  expect(values.filter(isArguments)).toEqual([]);
});
