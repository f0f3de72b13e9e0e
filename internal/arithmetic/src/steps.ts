import { toFinite } from '@dashlet/coerce';
import { toBound, type Numeric } from './numeric.js';

function repeatedlyAdd(start: number, step: number, count: number): number[] {
  const steps = new Array<number>(count);
  for (let index = 0, value = start; index < steps.length; index++, value += step) steps[index] = value;
  return steps;
}

function numberSteps(start: number, end: number, step: number | undefined, lastFirst: boolean): number[] {
  const by = step ?? (start < end ? 1 : -1);
  const count = Math.max(
    Math.ceil(step === undefined ? Math.abs(end - start) : (end - start) / (step || 1)),
    0,
  );
  if (!lastFirst) return repeatedlyAdd(start, by, count);
  // Only small integers come out the same when they are counted from the other end.
  const isExact = start === (start | 0) && end === (end | 0) && by === (by | 0) && !Object.is(start, -0);
  return isExact
    ? repeatedlyAdd((start + (count - 1) * by) | 0, 0 - by, count)
    : repeatedlyAdd(start, by, count).reverse();
}

function bigintSteps(start: bigint, end: bigint, step: bigint = start < end ? 1n : -1n): bigint[] {
  const stride = step || 1n;
  // Division rounds toward zero, so all but one unit of a stride is added to round up.
  const count = (end - start + stride - (stride > 0 ? 1n : -1n)) / stride;
  const steps = new Array<bigint>(Math.max(Number(count), 0));
  for (let index = 0, value = start; index < steps.length; index++, value += step) steps[index] = value;
  return steps;
}

function convertedSteps(start: unknown, end: unknown, step: unknown): Numeric[] {
  const first = toBound(start);
  const from = end === undefined ? 0n : first;
  const to = end === undefined ? first : toBound(end);
  const by = step === undefined ? undefined : toBound(step);
  if (typeof from === 'bigint' && typeof to === 'bigint' && typeof by !== 'number')
    return bigintSteps(from, to, by);
  return numberSteps(toFinite(from), toFinite(to), by === undefined ? by : toFinite(by), false);
}

function needsNoConverting(value: unknown): value is number | undefined {
  return value === undefined || Number.isFinite(value);
}

/**
 * The values from `start` toward `end`, which is left out. One bound alone is the end, and counting starts at zero.
 * The values are bigints if every argument given is one.
 */
export function listSteps(
  start: unknown,
  end?: unknown,
  step?: unknown,
  lastFirst: boolean = false,
): Numeric[] {
  if (start !== undefined && needsNoConverting(start) && needsNoConverting(end) && needsNoConverting(step)) {
    return numberSteps(end === undefined ? 0 : start, end ?? start, step, lastFirst);
  }
  const steps = convertedSteps(start, end, step);
  return lastFirst ? steps.reverse() : steps;
}
