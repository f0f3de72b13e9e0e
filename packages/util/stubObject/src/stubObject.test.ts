import { expect, test } from 'vitest';
import { stubObject } from './stubObject.js';

test('gives an empty object that no other call shares', () => {
  stubObject().a = 1;
  expect(stubObject()).toStrictEqual({});
});
