/** Whether `await` would wait for a value. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    ((typeof value === 'object' && value !== null) || typeof value === 'function') &&
    typeof (value as PromiseLike<unknown>).then === 'function'
  );
}

/** Calls a function for a promise of its result. If it throws, the promise rejects. */
export function promiseOf<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  receiver: unknown,
  args: Args,
): Promise<Awaited<Result>> {
  try {
    return Promise.resolve(fn.apply(receiver, args));
  } catch (error) {
    return Promise.reject(error);
  }
}
