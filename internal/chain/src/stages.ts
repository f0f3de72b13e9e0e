import { toInteger } from '@dashlet/coerce';
import { toIteratee, type Callback } from '@dashlet/iteratee';
import type { Step } from './step.js';

/** Receives one item, and tells whether it wants another. */
export type Stage = (item: unknown) => boolean;

/** How many items a `take` or a `drop` counts. */
export function countOf({ args: [count] }: Step): number {
  return count === undefined ? 1 : toInteger(count);
}

/**
 * Calls a step's iteratee with an item, its index and a list. The list between two fused steps is never complete,
 * so the items so far stand in for it: by `list[index]`, methods such as `sortBy` tell that they are a callback.
 */
function visitorOf({ args: [iteratee] }: Step, isEndless: boolean): Callback {
  const callback = toIteratee(iteratee);
  if (callback !== iteratee) return callback;
  const seen: unknown[] = [];
  return (item) => {
    const index = seen.push(item) - 1;
    // oxlint-disable-next-line typescript/no-array-delete -- the hole keeps the indexes, and frees the item
    if (isEndless) delete seen[index - 1];
    return callback(item, index, seen);
  };
}

/** The visitor of the first step of a run, whose collection is there to be passed. */
function firstVisitorOf({ args: [iteratee] }: Step, source: unknown): Callback {
  const callback = toIteratee(iteratee);
  let index = 0;
  return (item) => callback(item, index++, source);
}

/** Puts a step in front of the stage `next`. `source` is what the run reads from. */
export function stageOf(step: Step, next: Stage, source: unknown, isFirst: boolean): Stage {
  const { role } = step.method;
  if (role === 'compact') return (item) => !item || next(item);
  if (role === 'head') return (item) => next(item) && false;
  if (role === 'take' || role === 'drop') {
    let left = countOf(step);
    return role === 'take' ? (item) => next(item) && --left > 0 : (item) => left-- > 0 || next(item);
  }
  const visit = isFirst ? firstVisitorOf(step, source) : visitorOf(step, !Array.isArray(source));
  if (role === 'map') return (item) => next(visit(item));
  if (role === 'filter') return (item) => !visit(item) || next(item);
  if (role === 'reject') return (item) => !!visit(item) || next(item);
  if (role === 'takeWhile') return (item) => !!visit(item) && next(item);
  return (item) => !visit(item) || (next(item) && false);
}
