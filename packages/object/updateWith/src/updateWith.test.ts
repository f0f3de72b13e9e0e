import { expect, test } from 'vitest';
import { updateWith } from './updateWith.js';

test('updates a value and lets the customizer make the steps', () => {
  expect(updateWith({}, 'a[0]', (n = 5) => n + 1, Object)).toEqual({ a: { 0: 6 } });
});

test('makes the steps itself with no customizer', () => {
  expect(updateWith({}, 'a[0]', () => 1)).toEqual({ a: [1] });
});
