import { callWith, type AnyFunction } from '@dashlet/call';
import { toInteger } from '@dashlet/coerce';

/** The methods that can work on one item at a time. */
export const ROLES = [
  'map',
  'filter',
  'reject',
  'compact',
  'take',
  'takeWhile',
  'drop',
  'head',
  'find',
] as const;

export type Role = (typeof ROLES)[number];

/** A function that a chain can call, with the value so far as its first argument. */
export interface Method {
  fn: AnyFunction;
  receiver: unknown;
  role: Role | undefined;
}

/** One recorded call. */
export interface Step {
  method: Method;
  args: unknown[];
}

/** A chain's steps link backwards and never change, so that branches share what they have in common. */
export interface LinkedStep extends Step {
  previous: LinkedStep | undefined;
}

/** The steps that lead up to `last`, in the order in which they run. */
export function stepsUpTo(last: LinkedStep | undefined): Step[] {
  let count = 0;
  for (let step = last; step; step = step.previous) count++;
  const steps = new Array<Step>(count);
  for (let step = last; step; step = step.previous) steps[--count] = step;
  return steps;
}

/** How many items a `take` or a `drop` counts. */
export function countOf({ args }: Step): number {
  return args[0] === undefined ? 1 : toInteger(args[0]);
}

export function takesNothing(step: Step): boolean {
  return step.method.role === 'take' && countOf(step) <= 0;
}

/** Whether a step gives one item, and not a list. */
export function picksOne({ method: { role } }: Step): boolean {
  return role === 'head' || role === 'find';
}

export function callStep({ method: { fn, receiver }, args }: Step, value: unknown): unknown {
  if (args.length === 1) return fn.call(receiver, value, args[0]);
  return callWith(fn, receiver, [value, ...args]);
}
