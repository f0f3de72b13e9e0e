import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isSymbol } from './isSymbol.js';

test('accepts symbols, and their boxes from any realm', () => {
  const values = [
    Symbol('a'),
    runInNewContext('Object(Symbol())'),
    { [Symbol.toStringTag]: 'Symbol' },
    Symbol,
    null,
  ];
  expect(values.map(isSymbol)).toEqual([true, true, false, false, false]);
});
