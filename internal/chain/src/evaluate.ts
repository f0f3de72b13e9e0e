import { fusedEnd, isIterator, runFused, streamFused } from './fuse.js';
import { callStep, picksOne, type Step } from './step.js';

/** Runs the steps on a value, and gives the result. */
export function evaluate(source: unknown, steps: Step[]): unknown {
  let value = source;
  for (let start = 0; start < steps.length;) {
    const end = fusedEnd(value, steps, start);
    if (end === start) {
      value = callStep(steps[start++], value);
    } else {
      const run = end - start === steps.length ? steps : steps.slice(start, end);
      value = runFused(value as Iterable<unknown>, run);
      start = end;
    }
  }
  return value;
}

/** Yields the items of the result. If the last steps fuse on an iterator, each item is worked out when it is asked for. */
export function* iterate(
  source: unknown,
  steps: Step[],
  itemsOf: (value: unknown) => Iterable<unknown>,
): Generator<unknown> {
  let start = steps.length;
  while (start > 0 && steps[start - 1].method.role && !picksOne(steps[start - 1])) start--;
  const value = evaluate(source, steps.slice(0, start));
  const run = steps.slice(start);
  const streams = isIterator(value) && (run.length === 0 || fusedEnd(value, run, 0) === run.length);
  yield* streams ? streamFused(value, run) : itemsOf(evaluate(value, run));
}
