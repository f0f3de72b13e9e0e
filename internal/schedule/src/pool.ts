import { checkFunction, checkLimit, optionsIn, refuse } from '@dashlet/check';
import { isThenable, promiseOf } from './promises.js';
import { watch, type Abortable } from './signals.js';

export type Items<T> = Iterable<T> | AsyncIterable<T>;

export interface PoolOptions extends Abortable {
  /** The most calls that may run at once. By default, there is no limit. */
  concurrency?: number | undefined;
}

/** What a method does with the calls of a pool. */
interface Job<T> {
  /** The name of the user's function, for the error if it is none. */
  name: string;
  /** Told of each item, in order, before its call starts. */
  onStart?: (item: T) => void;
  onResult?: (result: unknown, index: number) => void;
  /** Takes each failure, so that the pool carries on. Without it, the first failure stops the pool. */
  onFailure?: ((error: unknown, index: number) => void) | undefined;
}

/**
 * Calls `fn` for each item, reading the next only when a call can start. It resolves when all are done. When a failure
 * or an abort stops it, it closes the source, and the calls that are running finish unobserved.
 */
export function runPool<T>(
  items: Items<T>,
  fn: (item: T, index: number) => unknown,
  options: PoolOptions | undefined,
  { name, onStart, onResult, onFailure }: Job<T>,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const { concurrency = Infinity, signal } = optionsIn(options);
    const isAsync = Symbol.asyncIterator in Object(items);
    const open: unknown = Object(items)[isAsync ? Symbol.asyncIterator : Symbol.iterator];
    if (typeof open !== 'function') refuse('items', 'iterable or async iterable', items);
    checkFunction(fn, name);
    checkLimit(concurrency, 'concurrency', 1);

    let source: Iterator<T> | AsyncIterator<T> | undefined;
    let started = 0;
    let running = 0;
    let isReading = false;
    let isDrained = false;
    let isStopped = false;
    const unwatch = watch(signal, (reason) => {
      finish(reason);
      // The signal may abort from within the source, and a generator cannot be closed while it runs.
      if (isReading && !isAsync) void Promise.resolve().then(() => stop(reason));
      else stop(reason);
    });

    function finish(error: unknown): void {
      unwatch();
      reject(error);
    }

    function stop(error: unknown): void {
      if (isStopped) return;
      isStopped = true;
      const fail = (): void => finish(error);
      if (isDrained || !source?.return) return fail();
      // As in a `for await` loop, the failure waits for the source to close, and outranks an error in closing.
      promiseOf<[], unknown>(source.return, source, []).then(fail, fail);
      // A source that is still working on an item may never get round to closing.
      if (isReading) fail();
    }

    function handleFailure(error: unknown, index: number): void {
      if (onFailure) onFailure(error, index);
      else stop(error);
    }

    function call(item: T, index: number): void {
      onStart?.(item);
      try {
        const result = fn(item, index);
        if (!isThenable(result)) return onResult?.(result, index);
        Promise.resolve(result).then(
          (value) => {
            onResult?.(value, index);
            release();
          },
          (error) => {
            handleFailure(error, index);
            release();
          },
        );
        running++;
      } catch (error) {
        handleFailure(error, index);
      }
    }

    function release(): void {
      running--;
      fill();
    }

    function take(step: IteratorResult<T>): void {
      if (typeof step !== 'object') refuse("an iterator's result", 'an object', step);
      isReading = false;
      if (step.done) isDrained = true;
      else if (!isStopped && !signal?.aborted) call(step.value, started++);
    }

    function handleBrokenSource(error: unknown): void {
      isReading = false;
      isDrained = true;
      handleFailure(error, started);
    }

    async function readLater(step: unknown): Promise<void> {
      try {
        take((await step) as IteratorResult<T>);
      } catch (error) {
        handleBrokenSource(error);
      }
      fill();
    }

    function fill(): void {
      while (running < concurrency && !(isReading || isDrained || isStopped || signal?.aborted)) {
        isReading = true;
        try {
          source ??= (open as () => Iterator<T> | AsyncIterator<T>).call(items);
          const step = source.next();
          if (isAsync) void readLater(step);
          else take(step as IteratorResult<T>);
        } catch (error) {
          handleBrokenSource(error);
        }
      }
      if (isDrained && running === 0 && !isStopped) {
        unwatch();
        resolve();
      }
    }

    fill();
  });
}
