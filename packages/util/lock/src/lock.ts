export interface Lock {
  /** Whether the lock is held. */
  locked(this: void): boolean;
  /** Takes the lock. Returns `true` if it was free, and `false` if it was already held. */
  lock(this: void): boolean;
  /** Frees the lock, whether or not it was held. */
  unlock(this: void): void;
}

/**
 * Makes a flag with the methods `lock`, `unlock` and `locked`, to keep a task from starting while it is running.
 * `lock()` never waits: it tells whether this call took the lock.
 *
 * @param [startsLocked] Whether the lock is held from the beginning. By default, false.
 * @returns The lock. Its methods need no `this`, so they can be passed around.
 * @see once, counter
 * @keywords busy flag, prevent double submit, guard against reentry
 * @example
 * const saving = lock();
 * saving.lock(); // => true
 * saving.lock(); // => false
 * saving.unlock();
 * saving.locked(); // => false
 */
export function lock(startsLocked: boolean = false): Lock {
  let isHeld = Boolean(startsLocked);
  return {
    locked: () => isHeld,
    lock() {
      const wasFree = !isHeld;
      isHeld = true;
      return wasFree;
    },
    unlock() {
      isHeld = false;
    },
  };
}
