import { expect, test } from 'vitest';
import { lock } from './lock.js';

test('locks and unlocks', () => {
  const locker = lock();
  locker.lock();
  expect(locker.locked()).toBe(true);
  locker.unlock();
  expect(locker.locked()).toBe(false);
});

test('lets only the first caller in until it is freed', () => {
  const { lock: take, unlock, locked } = lock();
  const wasBusy = () => !take();
  expect([wasBusy(), wasBusy(), wasBusy(), locked()]).toEqual([false, true, true, true]);
  unlock();
  expect(wasBusy()).toBe(false);
});

test('can start locked, apart from other locks', () => {
  expect([lock(true).lock(), lock().lock()]).toEqual([false, true]);
});
