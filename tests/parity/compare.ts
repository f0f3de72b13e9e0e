import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect } from 'vitest';
import type { Case } from './case.js';
import type { Difference } from './differences/difference.js';
import { observe, type Observation } from './observe.js';

/** Beyond this share of excused runs, a case says too little about the method. */
const MOST_EXCUSED = 0.3;

export const RUNS = Number(process.env.PARITY_RUNS ?? 200);
export const SEED = Number(process.env.PARITY_SEED ?? 1);

function disagreement({ argsBefore, error }: Observation): string {
  return `Disagreed, with seed ${SEED}, on ${argsBefore}\n${error?.stack ?? ''}`;
}

/** Runs both methods on separate copies of the same generated arguments, and fails where they disagree. */
export function assertParity(
  theirs: any,
  ours: any,
  parityCase: Case,
  allowed: Pick<Difference, 'explains'>[],
) {
  const { args, run = (method, values) => method(...values) } = parityCase;
  let excused = 0;
  // Samples, not `fc.assert`: shrinking would reuse arguments that a run has already mutated.
  for (const [theirArgs, ourArgs] of fc.sample(fc.clone(args, 2), { seed: SEED, numRuns: RUNS })) {
    const expected = observe(theirArgs, (values) => run(theirs, values));
    const actual = observe(ourArgs, (values) => run(ours, values));
    if (isDeepStrictEqual(actual.trace, expected.trace)) continue;
    if (allowed.some(({ explains }) => explains?.(expected, actual))) excused++;
    else expect(actual.trace, disagreement(actual)).toEqual(expected.trace);
  }
  expect(excused / RUNS, 'share of runs excused by declared differences').toBeLessThanOrEqual(MOST_EXCUSED);
}
