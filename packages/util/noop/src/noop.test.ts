import { expect, test } from 'vitest';
import { noop } from './noop.js';

test('returns undefined', () => {
  expect(noop(1, 2)).toBe(undefined);
});
