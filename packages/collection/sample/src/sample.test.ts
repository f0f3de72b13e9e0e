import { expect, test } from 'vitest';
import { expectFair } from '../../../../tests/support/fairness.js';
import { sample } from './sample.js';

test('picks each value equally often', () => {
  expectFair(() => sample(['a', 'b', 'c']), ['a', 'b', 'c']);
  expectFair(() => sample({ x: 'a', y: 'b' }), ['a', 'b']);
});

test('gives undefined for an empty collection', () => {
  expect([[], {}, '', null].map(sample)).toEqual([undefined, undefined, undefined, undefined]);
});
