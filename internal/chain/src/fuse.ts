import { isIterableCollection, isMapOrSet } from '@dashlet/collection';
import { toIteratee } from '@dashlet/iteratee';
import { countOf, stageOf, type Stage } from './stages.js';
import type { Step } from './step.js';

/** Each fused step adds a call to the stack, so a longer run is done in parts. */
const LONGEST_RUN = 500;

export function isIterator(value: unknown): value is Iterable<unknown> {
  return isIterableCollection(value) && !isMapOrSet(value);
}

/** Whether a step gives one item, and not a list. */
export function picksOne({ method: { role } }: Step): boolean {
  return role === 'head' || role === 'find';
}

/** A function with no declared parameters may pass all three on, but an iterator may have no end to wait for. */
function needsWholeList({ args: [iteratee] }: Step, isArray: boolean): boolean {
  return typeof iteratee === 'function' && (iteratee.length > 2 || (isArray && iteratee.length === 0));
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

/** Joins the steps from `start` on into one stage that fills `results`. */
function join(source: unknown, steps: Step[], start: number, results: unknown[]): Stage {
  let stage: Stage = (item) => results.push(item) > 0;
  for (let index = steps.length - 1; index >= start; index--)
    stage = stageOf(steps[index], stage, source, index === 0);
  return stage;
}

function takesNothing(step: Step): boolean {
  return step.method.role === 'take' && countOf(step) <= 0;
}

function readArray(list: unknown[], run: Step[], results: unknown[]): void {
  const { method, args } = run[0];
  const { length } = list;
  if (method.role === 'filter') {
    // Most items go no further than a leading filter, so it gets a loop of its own.
    const passes = toIteratee(args[0]);
    const rest = join(list, run, 1, results);
    for (let index = 0; index < length; index++) {
      const item = list[index];
      if (passes(item, index, list) && !rest(item)) return;
    }
  } else {
    const stage = join(list, run, 0, results);
    for (let index = 0; index < length; index++) if (!stage(list[index])) return;
  }
}

/** Yields what comes out of a run of fused steps, reading no more of the source than that takes. */
export function* streamFused(source: Iterable<unknown>, run: Step[]): Generator<unknown> {
  if (run.some(takesNothing)) return;
  const ready: unknown[] = [];
  const stage = join(source, run, 0, ready);
  for (const item of source) {
    const wantsMore = stage(item);
    if (ready.length > 0) yield ready.pop();
    if (!wantsMore) return;
  }
}

/** The result of a run of fused steps. */
export function runFused(source: Iterable<unknown>, run: Step[]): unknown {
  let results: unknown[] = [];
  if (!Array.isArray(source)) results = Array.from(streamFused(source, run));
  else if (!run.some(takesNothing)) readArray(source, run, results);
  return picksOne(run[run.length - 1]) ? results[0] : results;
}
