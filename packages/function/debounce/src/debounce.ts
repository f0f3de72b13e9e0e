declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

// oxlint-disable-next-line typescript/no-explicit-any -- as a constraint, only `any` admits unannotated parameters
type AnyFunction = (...args: any[]) => any;

export interface DebounceOptions {
  /** Run at the start of a burst of calls. Off by default. */
  leading?: boolean | undefined;
  /** Run at the end of a burst of calls. On by default. */
  trailing?: boolean | undefined;
  /** The longest that a run is put off while calls keep coming, in milliseconds. */
  maxWait?: number | undefined;
}

/** A function whose calls are put off. `Early` is what it gives before the first run. */
export interface Debounced<F extends AnyFunction, Early = undefined> {
  (...args: Parameters<F>): ReturnType<F> | Early;
  /** Drops the waiting call. */
  cancel(): void;
  /** Runs the waiting call now, and gives the latest result. */
  flush(): ReturnType<F> | Early;
  /** Whether a call is waiting to run. */
  pending(): boolean;
}

function toMilliseconds(value: unknown): number {
  return Object(value) instanceof Symbol ? 0 : Number(value) || 0;
}

/**
 * Makes a function that puts off running until its calls have paused for a while.
 *
 * @param fn What to run. It gets the arguments and `this` of the latest call.
 * @param [wait] How long the pause must be, in milliseconds. By default, 0.
 * @param [options] When in a burst of calls to run.
 * @param [options.leading] Whether to run at the start of a burst. It then runs at the end only if it was called
 *   again. By default, false.
 * @param [options.trailing] Whether to run at the end of a burst. By default, true.
 * @param [options.maxWait] The longest that a steady stream of calls can put off a run, in milliseconds. By default,
 *   there is no limit.
 * @returns A function that gives the result of the latest run. Its `cancel()` drops the waiting call, `flush()` runs
 *   it at once, and `pending()` tells whether there is one.
 * @see throttle, delay, once
 * @keywords wait until typing stops, search input, autosave, delay until idle
 * @example
 * const saved = [];
 * const save = debounce((text) => saved.push(text), 20);
 * save('d');
 * save('draft');
 * save.pending(); // => true
 * await new Promise((resolve) => setTimeout(resolve, 60));
 * saved; // => ['draft']
 */
export function debounce<F extends AnyFunction>(
  fn: F,
  wait: number | undefined,
  options: DebounceOptions & { leading: true },
): Debounced<F, never>;
export function debounce<F extends AnyFunction>(
  fn: F,
  wait?: number,
  options?: DebounceOptions,
): Debounced<F>;
export function debounce(fn: AnyFunction, wait?: number, options?: DebounceOptions): Debounced<AnyFunction> {
  if (typeof fn !== 'function') throw new TypeError('Expected a function');
  const settings: DebounceOptions = Object(options);
  const pause = toMilliseconds(wait);
  const leading = settings.leading;
  const trailing = !('trailing' in settings) || !!settings.trailing;
  const isCapped = 'maxWait' in settings;
  const cap = isCapped ? Math.max(toMilliseconds(settings.maxWait), pause) : Infinity;

  let waiting: unknown[] | undefined;
  let receiver: unknown;
  let result: unknown;
  let timer: unknown;
  let calledAt = -Infinity;
  let cappedFrom = 0;

  // A clock that was set back ends the pause too, or the call would wait for it to catch up.
  const isDue = (now: number) => now - calledAt >= pause || now < calledAt || now - cappedFrom >= cap;

  /** Takes the waiting call off the books, first, as `fn` may make another; then runs it if asked to. */
  function release(shouldRun: boolean, now: number): void {
    const args = waiting;
    const self = receiver;
    waiting = receiver = undefined;
    if (shouldRun && args) {
      cappedFrom = now;
      result = fn.apply(self, args);
    }
  }

  function endBurst(now: number): void {
    timer = undefined;
    release(trailing, now);
  }

  // Calls do not restart the timer, which is costly. It wakes and sleeps again for the time that is left.
  function wake(): void {
    const now = Date.now();
    if (isDue(now)) endBurst(now);
    else timer = setTimeout(wake, Math.min(pause - (now - calledAt), cap - (now - cappedFrom)));
  }

  function schedule(this: unknown, ...args: unknown[]): unknown {
    const now = Date.now();
    const wasDue = isDue(now);
    const wasIdle = timer === undefined;
    // A busy thread can keep the timer from firing, so the call itself enforces `maxWait`.
    const isOverdue = wasDue && !wasIdle && isCapped;
    waiting = args;
    // oxlint-disable-next-line typescript/no-this-alias -- the run comes later, and needs this call's receiver
    receiver = this;
    calledAt = now;
    if (isOverdue) clearTimeout(timer);
    if (wasIdle || isOverdue) timer = setTimeout(wake, pause);
    if (wasDue && wasIdle) cappedFrom = now;
    if (isOverdue || (wasDue && wasIdle && leading)) release(true, now);
    return result;
  }

  schedule.cancel = () => {
    clearTimeout(timer);
    timer = waiting = receiver = undefined;
    calledAt = -Infinity;
  };
  schedule.flush = () => {
    if (timer !== undefined) endBurst(Date.now());
    return result;
  };
  schedule.pending = () => trailing && !!waiting;
  return schedule;
}
