import { expect, test } from 'vitest';
import { functionsIn } from './functionsIn.js';

test('lists own and inherited functions of every kind', () => {
  expect(functionsIn(Object.setPrototypeOf({ a: 1, own() {} }, { async *stream() {} }))).toEqual([
    'own',
    'stream',
  ]);
  expect(functionsIn(null)).toEqual([]);
});
