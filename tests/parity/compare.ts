import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect } from 'vitest';
import type { Case } from './case.js';
import { agreesUnder, type Excuse } from './excuses/excuse.js';
import { observe, type Observation } from './observe.js';
import { removeStrayKeys } from './strayKeys.js';

/** Beyond this share of excused runs, a case says too little about the method. */
const MOST_EXCUSED = 0.3;

export const RUNS = Number(process.env.PARITY_RUNS ?? 200);
export const SEED = Number(process.env.PARITY_SEED ?? 1);

function disagreement({ argsBefore, error }: Observation): string {
  return `Disagreed, with seed ${SEED}, on ${argsBefore}\n${error?.stack ?? ''}`;
}

/** Each excuse alone, then all together. */
function combinations(excuses: Excuse[]): Excuse[][] {
  return [...excuses.map((excuse) => [excuse]), ...(excuses.length > 1 ? [excuses] : [])];
}

/** Runs both methods on separate copies of the same generated arguments, and fails where they disagree. */
export function assertParity(theirs: any, ours: any, parityCase: Case, excuses: Excuse[]) {
  const { args, run = (method, values) => method(...values), share = 1 } = parityCase;
  const runs = Math.ceil(RUNS * share);
  // Samples, not `fc.assert`: shrinking would reuse arguments that a run has already mutated.
  const copies: any[][][] = [];
  const copy = (number: number) => (copies[number] ??= fc.sample(args, { seed: SEED, numRuns: runs }));
  let excused = 0;
  for (let at = 0; at < runs; at++) {
    const expected = observe(copy(0)[at], (values) => run(theirs, values));
    removeStrayKeys();
    const actual = observe(copy(1)[at], (values) => run(ours, values));
    const strays = removeStrayKeys();
    if (strays.length > 0) expect.fail(`Changed ${strays.join(', ')}. ${disagreement(actual)}`);
    if (isDeepStrictEqual(actual.trace, expected.trace)) continue;
    const attempts = combinations(excuses.filter(({ applies }) => applies(expected)));
    const isExcused = attempts.some((tried, number) =>
      agreesUnder(tried, theirs, run, copy(2 + number)[at], actual),
    );
    removeStrayKeys();
    if (isExcused) excused++;
    else expect(actual.trace, disagreement(actual)).toEqual(expected.trace);
  }
  expect(excused / runs, 'share of runs excused by declared differences').toBeLessThanOrEqual(MOST_EXCUSED);
}
