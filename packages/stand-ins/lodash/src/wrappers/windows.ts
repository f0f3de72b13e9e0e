// As in lodash, a `map` converts only the items that the steps right after it keep by their position.
import type { AnyFunction } from '@dashlet/call';
import { evaluate, type Step } from '@dashlet/chain';
import { toIteratee } from '@dashlet/iteratee';
import { toCount, toOffset } from '@dashlet/list';

/** The part of a list of this length that a method keeps. */
type Window = (length: number, first?: unknown, second?: unknown) => [start: number, end: number];

const countWithin = (count: unknown, length: number): number => toCount(count, undefined, length);

export const WINDOWS: Record<string, Window> = {
  drop: (length, count) => [countWithin(count, length), length],
  dropRight: (length, count) => [0, length - countWithin(count, length)],
  take: (length, count) => [0, countWithin(count, length)],
  takeRight: (length, count) => [length - countWithin(count, length), length],
  tail: (length) => [1, length],
  initial: (length) => [0, length - 1],
  slice: (length, start, end) => [
    toOffset(start, length),
    end === undefined ? length : toOffset(end, length),
  ],
  head: () => [0, 1],
  last: (length) => [length - 1, length],
};

/** The names in `WINDOWS`, by method. A library fills it with those that it has. */
export const windowNames: Map<AnyFunction, string> = /* @__PURE__ */ new Map();

/** Further arguments, or ones that are no numbers, may mean that the method is being used as a callback. */
function windowNameOf({ method, args }: Step): string | undefined {
  const name = windowNames.get(method.fn);
  const isUsual = args.length <= (name === 'slice' ? 2 : 1) && args.every(Number.isInteger);
  return isUsual ? name : undefined;
}

function givesAnItem(name: string | undefined): boolean {
  return name === 'head' || name === 'last';
}

function mapWindow(list: unknown, run: Step[]): unknown {
  if (!Array.isArray(list)) return evaluate(list, run);
  let start = 0;
  let end = list.length;
  let name: string | undefined;
  for (let at = 1; at < run.length; at++) {
    const { method, args } = run[at];
    name = windowNames.get(method.fn)!;
    if (start >= end) continue;
    const [from, to] = WINDOWS[name](end - start, args[0], args[1]);
    end = start + to;
    start += from;
  }
  const convert = toIteratee(run[0].args[0]);
  const items: unknown[] = [];
  for (let index = start; index < end; index++) items.push(convert(list[index], index, list));
  return givesAnItem(name) ? items[0] : items;
}

const MAP_WINDOW: Step['method'] = { fn: mapWindow, receiver: undefined, role: undefined };

/**
 * Makes one step of the `map` at `start` and the steps after it that keep a part of its result. It leaves alone a `map`
 * within a longer fused run, and one whose callback sees every item under lodash.
 */
export function narrowMap(steps: Step[], start: number): void {
  const [iteratee] = steps[start].args;
  if (typeof iteratee === 'function' && iteratee.length !== 1) return;
  let end = start + 1;
  for (let name; end < steps.length && !givesAnItem(name) && (name = windowNameOf(steps[end]));) end++;
  const isInFusedRun = steps[end]?.method.role || (start > 0 && steps[start - 1].method.role);
  if (end === start + 1 || isInFusedRun) return;
  const run = steps.slice(start, end);
  steps.splice(start, run.length, { method: MAP_WINDOW, args: [run] });
}
