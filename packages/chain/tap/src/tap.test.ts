import { expect, test, vi } from 'vitest';
import { tap } from './tap.js';

test('shows the value to the function, and returns the value itself', () => {
  const value = {};
  const visit = vi.fn(() => 'ignored');
  expect(tap(value, visit)).toBe(value);
  expect(visit.mock.calls).toEqual([[value]]);
});
