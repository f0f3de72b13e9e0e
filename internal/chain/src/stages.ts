import { toIteratee, type Callback } from '@dashlet/iteratee';
import { countOf, type Step } from './step.js';

/** Receives one item, and tells whether it wants another. */
export type Stage = (item: unknown) => boolean;

/** The last stage of a run, which keeps up to `limit` items. */
export function collector(results: unknown[], limit: number): Stage {
  return (item) => results.push(item) < limit;
}

/** Frees each item of `seen` once the next has come, since an iterator may have no end. Holes keep the indexes. */
function forgetting(visit: Callback, seen: unknown[]): Callback {
  return (item, index, list) => {
    delete seen[(index as number) - 1];
    return visit(item, index, list);
  };
}

/**
 * The stage of a step that has an iteratee. The list between two fused steps is never complete, so a function gets the
 * items so far in its stead: by `list[index]`, methods such as `sortBy` tell that they are being used as a callback.
 */
function visitingStage({ method, args }: Step, next: Stage, source: unknown, isFirst: boolean): Stage {
  const callback = toIteratee(args[0]);
  const seen: unknown[] | undefined = callback === args[0] && !isFirst ? [] : undefined;
  const list = seen ?? source;
  const visit = seen && !Array.isArray(source) ? forgetting(callback, seen) : callback;
  let index = 0;
  if (method.role === 'map') {
    return (item) => {
      seen?.push(item);
      return next(visit(item, index++, list));
    };
  }
  const keeps = method.role !== 'reject';
  const goesOnAfterMiss = method.role !== 'takeWhile';
  return (item) => {
    seen?.push(item);
    return !visit(item, index++, list) === keeps ? goesOnAfterMiss : next(item);
  };
}

/** Puts a step in front of the stage `next`. `source` is what the run reads from. */
function stageOf(step: Step, next: Stage, source: unknown, isFirst: boolean): Stage {
  const { role } = step.method;
  if (role === 'head') return next;
  if (role === 'compact') return (item) => !item || next(item);
  if (role !== 'take' && role !== 'drop') return visitingStage(step, next, source, isFirst);
  let left = countOf(step);
  return role === 'take' ? (item) => next(item) && --left > 0 : (item) => left-- > 0 || next(item);
}

/** Joins the steps from `start` up to `end` into one stage, which ends in `last`. */
export function join(source: unknown, steps: Step[], start: number, end: number, last: Stage): Stage {
  let stage = last;
  for (let index = end - 1; index >= start; index--)
    stage = stageOf(steps[index], stage, source, index === 0);
  return stage;
}
