import { expect, test, vi } from 'vitest';
import { now } from './now.js';

test('follows a clock that is replaced after it loads', () => {
  vi.useFakeTimers({ now: 1234 });
  const time = now();
  vi.useRealTimers();
  expect(time).toBe(1234);
});
