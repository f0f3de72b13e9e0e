import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isRegExp } from './isRegExp.js';

test('accepts patterns from any realm, and no lookalike', () => {
  const values = [
    /a/,
    runInNewContext('/a/'),
    Object.create(RegExp.prototype),
    RegExp.prototype,
    { source: 'a' },
  ];
  expect(values.map(isRegExp)).toEqual([true, true, false, false, false]);
});
