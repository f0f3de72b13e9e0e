// For the tests of async methods.
import { afterEach, beforeEach, expect, vi } from 'vitest';

/** Gives each test of a file fake timers, and fails one that leaves a timer set. */
export function useFakeClock(): void {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => {
    const left = vi.getTimerCount();
    vi.useRealTimers();
    // oxlint-disable-next-line vitest/no-standalone-expect -- it belongs to every test
    expect(left, 'timers left behind').toBe(0);
  });
}

/** Resolves to a value after a wait, or rejects with it if it is an Error. */
export function after<T>(ms: number, outcome?: T): Promise<T> {
  return new Promise((resolve, reject) =>
    setTimeout(() => (outcome instanceof Error ? reject(outcome) : resolve(outcome)), ms),
  );
}

/** Runs the fake clock out, and tells how and when a promise settled. */
export async function finish(
  promise: PromiseLike<unknown>,
): Promise<{ at?: number; value?: any; error?: any }> {
  const start = Date.now();
  let outcome = {};
  promise.then(
    (value) => (outcome = { at: Date.now() - start, value }),
    (error) => (outcome = { at: Date.now() - start, error }),
  );
  await vi.runAllTimersAsync();
  return outcome;
}

/** A signal that aborts after a wait, with the reason `'stop'`. */
export function abortAfter(ms: number): AbortSignal {
  const controller = new AbortController();
  setTimeout(() => controller.abort('stop'), ms);
  return controller.signal;
}
