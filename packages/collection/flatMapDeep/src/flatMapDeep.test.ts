import { expect, test } from 'vitest';
import { flatMapDeep } from './flatMapDeep.js';

test('refuses a result that holds itself', () => {
  const loop: unknown[] = [];
  loop.push(loop);
  expect(() => flatMapDeep([loop])).toThrow(/circular/);
});
