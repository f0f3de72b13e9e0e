declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** Hosts keep a delay in 32 bits, and fire a longer one at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Calls back after a wait of any length, and gives the function that cancels it. An endless wait sets no timer. */
export function startTimer(callback: () => void, ms: number): () => void {
  let timer: unknown;
  function wait(left: number): void {
    timer =
      left > LONGEST_DELAY
        ? setTimeout(() => wait(left - LONGEST_DELAY), LONGEST_DELAY)
        : setTimeout(callback, left);
  }
  if (ms !== Infinity) wait(ms);
  return () => clearTimeout(timer);
}
