// Runs fused steps on an array. A leading filter or map meets every item that is read, so it gets a loop of its own.
import { identity, toIteratee, type Callback } from '@dashlet/iteratee';
import { collector, join, type Stage } from './stages.js';
import { countOf, picksOne, takesNothing, type Step } from './step.js';

function filterInto(list: unknown[], passes: Callback, next: Stage): void {
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index];
    if (passes(item, index, list) && !next(item)) return;
  }
}

function mapInto(list: unknown[], convert: Callback, next: Stage): void {
  for (let index = 0, { length } = list; index < length; index++) {
    if (!next(convert(list[index], index, list))) return;
  }
}

/** The commonest run needs no stages: an item waits in its place among the results while it is converted. */
function filterAndMap(list: unknown[], passes: Callback, convert: Callback, limit: number): unknown[] {
  const results: unknown[] = [];
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index];
    if (!passes(item, index, list)) continue;
    const place = results.push(item) - 1;
    results[place] = convert(item, place, results);
    if (place + 1 >= limit) break;
  }
  return results;
}

/** How many items a run can give, going by its last step. */
function limitOf(last: Step): number {
  if (last.method.role === 'take') return countOf(last);
  return picksOne(last) ? 1 : Infinity;
}

/** The items that come out of a run of two steps or more. */
export function readArray(list: unknown[], run: Step[]): unknown[] {
  if (run.some(takesNothing)) return [];
  const { method, args } = run[0];
  const last = run[run.length - 1];
  const limit = limitOf(last);
  // The limit does the work of a last `take`.
  const end = last.method.role === 'take' ? run.length - 1 : run.length;
  if (end === 2 && method.role === 'filter' && run[1].method.role === 'map') {
    return filterAndMap(list, toIteratee(args[0]), toIteratee(run[1].args[0]), limit);
  }

  const results: unknown[] = [];
  const keep = collector(results, limit);
  if (method.role === 'filter') filterInto(list, toIteratee(args[0]), join(list, run, 1, end, keep));
  else if (method.role === 'map') mapInto(list, toIteratee(args[0]), join(list, run, 1, end, keep));
  else mapInto(list, identity, join(list, run, 0, end, keep));
  return results;
}
