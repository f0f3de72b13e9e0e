import { checkFunction, checkLimit, optionsIn } from '@dashlet/check';
import { checkSignal, promiseOf, reasonOf, watch, type Abortable } from '@dashlet/schedule';

/** The counts that a limited function shows. */
export interface Limited {
  /** How many calls are running. */
  readonly active: number;
  /** How many calls are waiting for their turn. */
  readonly pending: number;
}

/** A call, as a link in the queue. Shifting an array would take longer the longer the queue is. */
interface Call {
  receiver: unknown;
  args: unknown[];
  resolve(result: unknown): void;
  reject(error: unknown): void;
  next: Call | undefined;
}

/**
 * Makes a version of an async function of which only so many calls run at once.
 *
 * A call starts at once if there is room. The others wait, first in, first out. A failure rejects its own call and
 * holds up no other. To share one limit among different jobs, limit a function that runs them: `(job) => job()`.
 *
 * @param fn The function to limit. It gets the arguments and the `this` of each call.
 * @param concurrency The most calls that may run at once.
 * @param [options] How to end the waiting early.
 * @param [options.signal] An AbortSignal that rejects the waiting calls and all later ones with its reason. Calls that
 * are running finish. By default, none.
 * @returns A function that gives a promise of each result. Its `active` and `pending` count the calls that are
 * running and those that are waiting.
 * @see mapAsync, forEachAsync, throttle
 * @keywords limit concurrency, semaphore, promise queue, mutex, p-limit
 * @example
 * const load = limitAsync(async (id) => `page ${id}`, 2);
 * const pages = [1, 2, 3].map((id) => load(id));
 * [load.active, load.pending]; // => [2, 1]
 * await Promise.all(pages); // => ['page 1', 'page 2', 'page 3']
 */
export function limitAsync<F extends (...args: never[]) => Promise<unknown>>(
  fn: F,
  concurrency: number,
  options?: Abortable,
): F & Limited;
export function limitAsync<Args extends unknown[], Result, This = unknown>(
  fn: (this: This, ...args: Args) => Result,
  concurrency: number,
  options?: Abortable,
): ((this: This, ...args: Args) => Promise<Awaited<Result>>) & Limited;
export function limitAsync(
  fn: (...args: unknown[]) => unknown,
  concurrency: number,
  options?: Abortable,
): unknown {
  const { signal } = optionsIn(options);
  checkFunction(fn, 'fn');
  checkLimit(concurrency, 'concurrency', 1);
  checkSignal(signal);
  let active = 0;
  let pending = 0;
  let first: Call | undefined;
  let last: Call | undefined;
  let unwatch: () => void;

  function enqueue(call: Call): void {
    if (last) last.next = call;
    else {
      first = call;
      unwatch = watch(signal, rejectWaiting);
    }
    last = call;
    pending++;
  }

  function dequeue(call: Call): Call {
    first = call.next;
    // A call that runs for long must not keep all those after it alive.
    call.next = undefined;
    if (--pending === 0) {
      last = undefined;
      unwatch();
    }
    return call;
  }

  function rejectWaiting(reason: unknown): void {
    while (first) dequeue(first).reject(reason);
  }

  function start({ receiver, args, resolve, reject }: Call): void {
    active++;
    promiseOf(fn, receiver, args).then(
      (result) => {
        resolve(result);
        release();
      },
      (error) => {
        reject(error);
        release();
      },
    );
  }

  function release(): void {
    active--;
    if (first) start(dequeue(first));
  }

  function limited(this: unknown, ...args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (signal?.aborted) throw reasonOf(signal);
      const call: Call = { receiver: this, args, resolve, reject, next: undefined };
      if (active < concurrency) start(call);
      else enqueue(call);
    });
  }

  return Object.defineProperties(limited, { active: { get: () => active }, pending: { get: () => pending } });
}
