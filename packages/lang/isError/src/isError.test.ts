import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isError } from './isError.js';

test('accepts errors from any realm, and instances shaped like one', () => {
  const errors = [runInNewContext('new TypeError'), new DOMException('a'), Object.create(Error.prototype)];
  expect(errors.map(isError)).toEqual([true, true, true]);
});

test('refuses plain objects, constructors and other instances', () => {
  expect(
    [{ name: 'a', message: 'b' }, { [Symbol.toStringTag]: 'Error' }, Error, new Date(), 'a', null].filter(
      isError,
    ),
  ).toEqual([]);
});
