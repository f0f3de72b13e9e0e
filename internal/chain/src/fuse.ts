import { isIterableCollection, isMapOrSet } from '@dashlet/collection';
import { readArray } from './readArray.js';
import { collector, join } from './stages.js';
import { picksOne, takesNothing, type Step } from './step.js';

/** Each fused step adds a call to the stack, so a longer run is done in parts. */
const LONGEST_RUN = 500;

export function isIterator(value: unknown): value is Iterable<unknown> {
  return isIterableCollection(value) && !isMapOrSet(value);
}

/** A function with no declared parameters may pass all three on, but an iterator may have no end to wait for. */
function needsWholeList({ args }: Step, isArray: boolean): boolean {
  const iteratee = args[0];
  if (typeof iteratee !== 'function') return false;
  const { length } = iteratee;
  return length > 2 || (isArray && length === 0);
}

/** Where the run of steps that can be fused on `source` ends. That is `start` if there is no such run. */
export function fusedEnd(source: unknown, steps: Step[], start: number): number {
  if (!steps[start].method.role) return start;
  const isArray = Array.isArray(source);
  if (!isArray && !isIterator(source)) return start;
  let end = start;
  while (end < steps.length && end - start < LONGEST_RUN) {
    const step = steps[end];
    if (!step.method.role || step.args.length > 1 || (end > start && needsWholeList(step, isArray))) break;
    end++;
    if (picksOne(step)) break;
  }
  // On an array, a lone step is quickest in the method's own loop.
  return isArray && end === start + 1 ? start : end;
}

/** Yields what comes out of a run of fused steps, reading no more of the source than that takes. */
export function* streamFused(source: Iterable<unknown>, run: Step[]): Generator<unknown> {
  if (run.some(takesNothing)) return;
  const ready: unknown[] = [];
  const stage = join(source, run, 0, run.length, collector(ready, run.some(picksOne) ? 1 : Infinity));
  for (const item of source) {
    const wantsMore = stage(item);
    if (ready.length > 0) yield ready.pop();
    if (!wantsMore) return;
  }
}

/** The result of a run of fused steps. */
export function runFused(source: Iterable<unknown>, run: Step[]): unknown {
  const results = Array.isArray(source) ? readArray(source, run) : Array.from(streamFused(source, run));
  return picksOne(run[run.length - 1]) ? results[0] : results;
}
