// Quirks of Underscore that only a long parity run meets.
import { expect, test } from 'vitest';
import _ from './index.js';

test('indexOf gives back a start of -0', () => {
  expect(_.indexOf([2], 2, -0)).toBe(-0);
});

test('shift and splice leave an empty array-like no first item, and pop leaves it', () => {
  expect(_.chain({ 0: 'a' }).shift().value()).toEqual({ length: 0 });
  expect(_.chain({ 0: 'a' }).splice().value()).toEqual({ length: 0 });
  expect(_.chain({ 0: 'a' }).pop().value()).toEqual({ 0: 'a', length: 0 });
});
