/** Watches the worker's timers from now on. Gives a function that waits until none is left to fire. */
export function watchTimers(): () => Promise<void> {
  const { setTimeout, setInterval, clearTimeout } = globalThis;
  const pending = new Set<unknown>();

  function cancel(id?: number): void {
    pending.delete(id);
    clearTimeout(id);
  }

  Object.assign(globalThis, {
    setTimeout(callback: (...args: unknown[]) => void, wait?: number, ...args: unknown[]) {
      const id = setTimeout(() => {
        pending.delete(id);
        callback(...args);
      }, wait);
      pending.add(id);
      return id;
    },
    setInterval(callback: (...args: unknown[]) => void, wait?: number, ...args: unknown[]) {
      const id = setInterval(callback, wait, ...args);
      pending.add(id);
      return id;
    },
    clearTimeout: cancel,
    clearInterval: cancel,
  });

  return async () => {
    // The first pause lets promises settle, and unhandled rejections be reported.
    do await new Promise((resolve) => setTimeout(resolve, 10));
    while (pending.size > 0);
  };
}
