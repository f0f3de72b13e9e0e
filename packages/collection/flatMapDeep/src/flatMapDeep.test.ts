import { expect, test } from 'vitest';
import { flatMapDeep } from './flatMapDeep.js';

test('flattens 100,000 levels', () => {
  let nested: unknown = 'core';
  for (let level = 0; level < 100_000; level++) nested = [nested];
  expect(flatMapDeep([1, 2], (value) => [value, nested])).toEqual([1, 'core', 2, 'core']);
});

test('refuses a result that holds itself', () => {
  const loop: unknown[] = [];
  loop.push(loop);
  expect(() => flatMapDeep([loop])).toThrow(/circular/);
});
